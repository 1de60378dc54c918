<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>Cannot open {file}: {system}.</source>
        <translation>Не удалось открыть {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {system}.</source>
        <translation>Не удалось прочитать {file}: {system}.</translation>
    </message>
    <message>
        <source>{file} changed while it was being read.</source>
        <translation>Файл {file} изменился во время чтения.</translation>
    </message>
    <message>
        <source>Cannot create {file}: {system}.</source>
        <translation>Не удалось создать {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot write {file}: {system}.</source>
        <translation>Не удалось записать {file}: {system}.</translation>
    </message>
    <message>
        <source>Not enough space in {file}: {size} needed, {sizeLimit} free.</source>
        <translation>Недостаточно места в {file}: нужно {size}, свободно {sizeLimit}.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Недостаточно памяти.</translation>
    </message>
    <message>
        <source>Unpacking needs {size} of memory; the limit is {sizeLimit}.</source>
        <translation>Для распаковки нужно {size} памяти; предел — {sizeLimit}.</translation>
    </message>
    <message>
        <source>Unknown encoding: {text}.</source>
        <translation>Неизвестная кодировка: {text}.</translation>
    </message>
    <message>
        <source>{file} is not a RAR archive.</source>
        <translation>{file} — не архив RAR.</translation>
    </message>
    <message>
        <source>{file} is empty, not a RAR archive.</source>
        <translation>{file} — пустой файл, а не архив RAR.</translation>
    </message>
    <message>
        <source>{file} holds only zeros where a RAR archive would begin. Its download may not have finished.</source>
        <translation>В начале {file} одни нули вместо архива RAR. Возможно, загрузка не завершилась.</translation>
    </message>
    <message>
        <source>{file} is a saved web page, not a RAR archive. Try the download again.</source>
        <translation>{file} — сохранённая веб-страница, а не архив RAR. Попробуйте скачать заново.</translation>
    </message>
    <message>
        <source>{file} is in {text} format, not a RAR archive.</source>
        <translation>{file} — файл в формате {text}, а не архив RAR.</translation>
    </message>
    <message>
        <source>{file} is a recovery volume. Open one of the .rar volumes of its set.</source>
        <translation>{file} — том для восстановления. Откройте один из томов .rar этого набора.</translation>
    </message>
    <message>
        <source>Nothing in the archive matches {text}.</source>
        <translation>В архиве нет ничего, что соответствует {text}.</translation>
    </message>
    <message>
        <source>{file} is in a RAR format newer than this program reads.</source>
        <translation>Формат RAR в {file} новее тех, что читает эта программа.</translation>
    </message>
    <message>
        <source>The compression method is unknown (version {number}).</source>
        <translation>Неизвестный метод сжатия (версия {number}).</translation>
    </message>
    <message>
        <source>The encryption method is unknown.</source>
        <translation>Неизвестный метод шифрования.</translation>
    </message>
    <message>
        <source>The data needs a filter program that RAR itself never writes.</source>
        <translation>Данным нужна программа-фильтр, которую сам RAR никогда не записывает.</translation>
    </message>
    <message>
        <source>This kind of link is unknown.</source>
        <translation>Неизвестный вид ссылки.</translation>
    </message>
    <message>
        <source>The dictionary of {size} is beyond the limit of {sizeLimit}.</source>
        <translation>Словарь размером {size} превышает предел в {sizeLimit}.</translation>
    </message>
    <message>
        <source>The key takes 2^{number} rounds to derive; the limit is 2^{limit}.</source>
        <translation>Для получения ключа нужно 2^{number} раундов; предел — 2^{limit}.</translation>
    </message>
    <message>
        <source>A comment was left out: comments are limited to {sizeLimit}.</source>
        <translation>Комментарий пропущен: размер комментариев ограничен {sizeLimit}.</translation>
    </message>
    <message>
        <source>The path is longer than the limit of {limit} bytes.</source>
        <translation>Путь слишком длинный; предел в байтах: {limit}.</translation>
    </message>
    <message>
        <source>The path is deeper than the limit of {limit} folders.</source>
        <translation>Путь слишком глубокий; предел вложенности папок: {limit}.</translation>
    </message>
    <message>
        <source>The archive has more entries than the limit of {limit}.</source>
        <translation>В архиве слишком много элементов; предел: {limit}.</translation>
    </message>
    <message>
        <source>The archive has more folders than the limit of {limit}.</source>
        <translation>В архиве слишком много папок; предел: {limit}.</translation>
    </message>
    <message>
        <source>The archive has more volumes than the limit of {limit}.</source>
        <translation>В архиве слишком много томов; предел: {limit}.</translation>
    </message>
    <message>
        <source>{file} is cut short: it ends at byte {number}.</source>
        <translation>Файл {file} обрезан: он кончается на байте {number}.</translation>
    </message>
    <message>
        <source>{file} has a damaged header at byte {number}. Entries may be missing.</source>
        <translation>В {file} повреждён заголовок на байте {number}. Часть элементов может отсутствовать.</translation>
    </message>
    <message>
        <source>Reading stopped after {limit} problems.</source>
        <translation>Чтение остановлено; число проблем достигло {limit}.</translation>
    </message>
    <message>
        <source>A comment in {file} is damaged.</source>
        <translation>Комментарий в {file} повреждён.</translation>
    </message>
    <message>
        <source>The data in {file} is damaged.</source>
        <translation>Данные в {file} повреждены.</translation>
    </message>
    <message>
        <source>The data is damaged: a block header is invalid.</source>
        <translation>Данные повреждены: неверный заголовок блока.</translation>
    </message>
    <message>
        <source>The data is damaged: it holds an invalid code.</source>
        <translation>Данные повреждены: в них неверный код.</translation>
    </message>
    <message>
        <source>The data is damaged: a filter is invalid or too large.</source>
        <translation>Данные повреждены: фильтр неверен или слишком велик.</translation>
    </message>
    <message>
        <source>The data is damaged: it ends too early.</source>
        <translation>Данные повреждены: они обрываются раньше времени.</translation>
    </message>
    <message>
        <source>The data is damaged: it is longer than its stated size.</source>
        <translation>Данные повреждены: они длиннее указанного размера.</translation>
    </message>
    <message>
        <source>The checksum does not match: stored {expected}, computed {text}.</source>
        <translation>Контрольная сумма не совпадает: записано {expected}, вычислено {text}.</translation>
    </message>
    <message>
        <source>It depends on damaged data before it, and has no checksum of its own.</source>
        <translation>Зависит от повреждённых данных перед ним и не имеет своей контрольной суммы.</translation>
    </message>
    <message>
        <source>It refers to {text}, which is no earlier file of the archive.</source>
        <translation>Ссылается на {text}, но такого файла раньше в архиве нет.</translation>
    </message>
    <message>
        <source>The volume {file} is missing.</source>
        <translation>Отсутствует том {file}.</translation>
    </message>
    <message>
        <source>{file} is not volume {number} of this archive.</source>
        <translation>{file} не является томом {number} этого архива.</translation>
    </message>
    <message>
        <source>A password is needed.</source>
        <translation>Нужен пароль.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Неверный пароль.</translation>
    </message>
    <message>
        <source>The password is wrong, or the data is damaged.</source>
        <translation>Неверный пароль или данные повреждены.</translation>
    </message>
    <message>
        <source>The data is damaged, or this entry has a different password.</source>
        <translation>Данные повреждены или у этого элемента другой пароль.</translation>
    </message>
    <message>
        <source>Skipped: a file of this name exists.</source>
        <translation>Пропущено: файл с таким именем уже есть.</translation>
    </message>
    <message>
        <source>Saved as {text}.</source>
        <translation>Сохранено как {text}.</translation>
    </message>
    <message>
        <source>Skipped: the link to {text} may lead outside the destination.</source>
        <translation>Пропущено: ссылка на {text} может вести за пределы папки назначения.</translation>
    </message>
    <message>
        <source>The damaged file was kept as {text}.</source>
        <translation>Повреждённый файл сохранён как {text}.</translation>
    </message>
    <message>
        <source>The owner could not be restored: {system}.</source>
        <translation>Не удалось восстановить владельца: {system}.</translation>
    </message>
    <message>
        <source>{file} has no usable recovery record or recovery volumes.</source>
        <translation>У {file} нет пригодных данных или томов для восстановления.</translation>
    </message>
    <message>
        <source>The recovery data in {file} is damaged.</source>
        <translation>Данные для восстановления в {file} повреждены.</translation>
    </message>
    <message>
        <source>{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.</source>
        <translation>Файл {file} повреждён слишком сильно. Повреждено блоков: {number}; можно исправить: {limit}.</translation>
    </message>
    <message>
        <source>Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.</source>
        <translation>Потеряно слишком много томов. Отсутствует или повреждено: {number}; пригодных томов для восстановления: {limit}.</translation>
    </message>
    <message>
        <source>The repaired copy still has damage.</source>
        <translation>В восстановленной копии остались повреждения.</translation>
    </message>
    <message>
        <source>The repaired copy matches its recovery data, but not all of its entries could be tested.</source>
        <translation>Копия соответствует данным для восстановления, но проверить удалось не все её элементы.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>Symbolic link</source>
        <translation>Символьная ссылка</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Точка соединения</translation>
    </message>
    <message>
        <source>Hard link</source>
        <translation>Жёсткая ссылка</translation>
    </message>
    <message>
        <source>Copy of a file</source>
        <translation>Копия файла</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Без сжатия</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Скоростной</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Быстрый</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Обычный</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Хороший</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Максимальный</translation>
    </message>
    <message>
        <source>Everything tested is intact.</source>
        <translation>Всё проверенное цело.</translation>
    </message>
    <message>
        <source>No damage was found, but some files have no checksum.</source>
        <translation>Повреждений не найдено, но у некоторых файлов нет контрольной суммы.</translation>
    </message>
    <message>
        <source>Not everything could be tested.</source>
        <translation>Проверить удалось не всё.</translation>
    </message>
    <message>
        <source>Some files could not be tested without the right password.</source>
        <translation>Некоторые файлы нельзя проверить без верного пароля.</translation>
    </message>
    <message>
        <source>The archive is incomplete.</source>
        <translation>Архив неполный.</translation>
    </message>
    <message>
        <source>The archive is damaged.</source>
        <translation>Архив повреждён.</translation>
    </message>
    <message>
        <source>There is no recovery data.</source>
        <translation>Данных для восстановления нет.</translation>
    </message>
    <message>
        <source>The recovery data is enough to repair it.</source>
        <translation>Данных для восстановления достаточно, чтобы его исправить.</translation>
    </message>
    <message>
        <source>The recovery data is not enough to repair all of it.</source>
        <translation>Данных для восстановления не хватает, чтобы исправить всё.</translation>
    </message>
    <message>
        <source>Recovery data is present and intact.</source>
        <translation>Данные для восстановления есть и целы.</translation>
    </message>
    <message>
        <source>Recovery data is present, but damaged.</source>
        <translation>Данные для восстановления есть, но повреждены.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Не проверен</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Цел</translation>
    </message>
    <message>
        <source>No checksum stored</source>
        <translation>Нет контрольной суммы</translation>
    </message>
    <message>
        <source>Checksum mismatch</source>
        <translation>Неверная контрольная сумма</translation>
    </message>
    <message>
        <source>Damaged data</source>
        <translation>Данные повреждены</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Неверный пароль</translation>
    </message>
    <message>
        <source>Missing volume</source>
        <translation>Отсутствует том</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Нужная версия</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Папки</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Ссылки</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Сжатый размер</translation>
    </message>
    <message>
        <source>Size on disk</source>
        <translation>Размер на диске</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Тома</translation>
    </message>
    <message>
        <source>Missing volumes</source>
        <translation>Отсутствующие тома</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Непрерывный</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Заблокирован</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Словарь</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Исходная ОС</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Контрольная сумма</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Шифрование</translation>
    </message>
    <message>
        <source>Encrypted names</source>
        <translation>Имена зашифрованы</translation>
    </message>
    <message>
        <source>Recovery record</source>
        <translation>Запись для восстановления</translation>
    </message>
    <message>
        <source>Recovery record size</source>
        <translation>Размер записи для восстановления</translation>
    </message>
    <message>
        <source>Quick-open record</source>
        <translation>Данные быстрого открытия</translation>
    </message>
    <message>
        <source>Signed (not verified)</source>
        <translation>Подписан (не проверено)</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Модуль самораспаковки</translation>
    </message>
    <message>
        <source>Name encoding</source>
        <translation>Кодировка имён</translation>
    </message>
    <message>
        <source>Original name</source>
        <translation>Исходное имя</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Создан</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Западноевропейская</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Центральноевропейская</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Кириллица</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Греческая</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Турецкая</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Иврит</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Арабская</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Японская</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Юникод</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Китайская упрощённая</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Китайская традиционная</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Корейская</translation>
    </message>
    <message>
        <source>The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.</source>
        <translation>Для получения ключей {file} и предыдущих томов нужно более 2^{limit} раундов.</translation>
    </message>
    <message>
        <source>The file system did not keep the date of {file}. Items with a wrong date: {number}.</source>
        <translation>Файловая система не сохранила дату {file}. Объектов с неверной датой: {number}.</translation>
    </message>
    <message>
        <source>The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.</source>
        <translation>Размер файла — {size}, а {file} находится на диске FAT, который вмещает только файлы меньше 4 ГиБ.</translation>
    </message>
    <message>
        <source>The archive has other volumes, but a pipe carries only one. Open it as a file.</source>
        <translation>У архива есть другие тома, но канал передаёт только один. Откройте его как файл.</translation>
    </message>
    <message>
        <source>The recovery data shows damage in {file}.</source>
        <translation>Данные для восстановления указывают на повреждение в {file}.</translation>
    </message>
    <message>
        <source>No checksum confirms which of these is volume {number}, if any: {text}. To use one, rename it to {file}.</source>
        <translation>Ни одна контрольная сумма не подтверждает, что какой-то из этих файлов — том {number}: {text}. Чтобы использовать один из них, переименуйте его в {file}.</translation>
    </message>
    <message>
        <source>{file} was used as volume {number}.</source>
        <translation>{file} использован как том {number}.</translation>
    </message>
    <message>
        <source>Cannot mount: {file}: {system}.</source>
        <translation>Не удаётся смонтировать: {file}: {system}.</translation>
    </message>
    <message>
        <source>The text {text} was not found.</source>
        <translation>Текст {text} не найден.</translation>
    </message>
    <message>
        <source>This needs the library {text}, which could not be loaded.</source>
        <translation>Для этого нужна библиотека {text}, но загрузить её не удалось.</translation>
    </message>
    <message>
        <source>{text} is no longer as it was extracted.</source>
        <translation>{text} изменён или удалён после извлечения.</translation>
    </message>
    <message>
        <source>Not all of it was extracted.</source>
        <translation>Извлечено не всё.</translation>
    </message>
    <message>
        <source>{text} has no checksum to verify it by.</source>
        <translation>У {text} нет контрольной суммы для проверки.</translation>
    </message>
    <message>
        <source>It holds NTFS streams or extended attributes, which are not extracted.</source>
        <translation>Он содержит потоки NTFS или расширенные атрибуты, которые не извлекаются.</translation>
    </message>
    <message>
        <source>{file} holds {size} of other data, which is not extracted.</source>
        <translation>{file} содержит {size} других данных, которые не извлекаются.</translation>
    </message>
    <message>
        <source>{file} is also needed by {text}.</source>
        <translation>{file} нужен также для {text}.</translation>
    </message>
    <message>
        <source>{file} has been changed or moved since it was read.</source>
        <translation>{file} изменён или перемещён после чтения.</translation>
    </message>
    <message>
        <source>{file} is in use by a window, a task or another program.</source>
        <translation>{file} используется окном, задачей или другой программой.</translation>
    </message>
    <message>
        <source>{file} could not be moved to the trash: {text}</source>
        <translation>Не удалось переместить {file} в корзину: {text}</translation>
    </message>
    <message>
        <source>Only some of its files could be moved to the trash. Restore {text} from there.</source>
        <translation>В корзину удалось переместить лишь часть его файлов. Восстановите оттуда {text}.</translation>
    </message>
    <message>
        <source>Other data in front</source>
        <translation>Другие данные в начале</translation>
    </message>
    <message>
        <source>Other data behind</source>
        <translation>Другие данные в конце</translation>
    </message>
    <message>
        <source>Unknown blocks</source>
        <translation>Неизвестные блоки</translation>
    </message>
    <message>
        <source>Alternate streams</source>
        <translation>Альтернативные потоки</translation>
    </message>
    <message>
        <source>It is an archive of type {text}. Only RAR archives are searched inside.</source>
        <translation>Это архив {text}. Поиск ведётся только внутри архивов RAR.</translation>
    </message>
    <message>
        <source>It is an archive more than {limit} archives deep, and was not searched inside.</source>
        <translation>Это архив с глубиной вложенности больше {limit}; поиск внутри него не выполнялся.</translation>
    </message>
    <message>
        <source>It is an archive beyond the limit of {sizeLimit}, and was not searched inside.</source>
        <translation>Этот архив превышает предел {sizeLimit}; поиск внутри него не выполнялся.</translation>
    </message>
    <message>
        <source>The quick-open record of {file} disagrees with its real headers. The real headers were used.</source>
        <translation>Запись быстрого открытия в {file} расходится с настоящими заголовками. Использованы настоящие заголовки.</translation>
    </message>
    <message>
        <source>This is not the file that the quick-open record of {file} lists.</source>
        <translation>Это не тот файл, который указан в записи быстрого открытия в {file}.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 B</source>
        <translation>%1 Б</translation>
    </message>
    <message>
        <source>Extract %1</source>
        <translation>Распаковать %1</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Выбранное</translation>
    </message>
    <message>
        <source>Keep &amp;paths</source>
        <translation>Сохранять п&amp;ути</translation>
    </message>
    <message>
        <source>Keep da&amp;maged files</source>
        <translation>Оставлять &amp;повреждённые файлы</translation>
    </message>
    <message>
        <source>&amp;All files</source>
        <translation>Все &amp;файлы</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Спрашивать</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменять</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Пропускать</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Оставлять оба</translation>
    </message>
    <message>
        <source>&amp;Destination:</source>
        <translation>&amp;Куда:</translation>
    </message>
    <message>
        <source>Extract:</source>
        <translation>Распаковать:</translation>
    </message>
    <message>
        <source>&amp;If a file exists:</source>
        <translation>&amp;Если файл уже есть:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Распаковать</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>О&amp;бзор…</translation>
    </message>
    <message>
        <source>Open an Archive</source>
        <translation>Открыть архив</translation>
    </message>
    <message>
        <source>RAR archives</source>
        <translation>Архивы RAR</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Выбор папки</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Сохранить отчёт</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Комментарий</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Том %1</translation>
    </message>
    <message>
        <source>Opens, tests, extracts and repairs RAR archives.</source>
        <translation>Открывает, проверяет, распаковывает и восстанавливает архивы RAR.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Languages other than English are machine-translated.</source>
        <translation>Свободная программа под лицензией MIT. Все языки, кроме английского, — машинный перевод.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>Integrity Report</source>
        <translation>Отчёт о целостности</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Show &amp;problems only</source>
        <translation>Показывать только &amp;проблемы</translation>
    </message>
    <message>
        <source>&amp;Repair…</source>
        <translation>&amp;Восстановить…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>&amp;Save As</source>
        <translation>&amp;Сохранить как</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>Отчёт не сохранён</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Пароль</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Пропустить</translation>
    </message>
    <message>
        <source>Enter the password for %1</source>
        <translation>Введите пароль для %1</translation>
    </message>
    <message>
        <source>Show Password</source>
        <translation>Показать пароль</translation>
    </message>
    <message>
        <source>The list of its files is encrypted.</source>
        <translation>Список файлов зашифрован.</translation>
    </message>
    <message>
        <source>%1 is encrypted.</source>
        <translation>Файл %1 зашифрован.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>осталась %Ln секунда</numerusform>
            <numerusform>осталось %Ln секунды</numerusform>
            <numerusform>осталось %Ln секунд</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>осталась %Ln минута</numerusform>
            <numerusform>осталось %Ln минуты</numerusform>
            <numerusform>осталось %Ln минут</numerusform>
        </translation>
    </message>
    <message>
        <source>Overall progress</source>
        <translation>Общий ход работы</translation>
    </message>
    <message>
        <source>Current file</source>
        <translation>Текущий файл</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Пауза</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Продолжить</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 из %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>приостановлено</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/с</translation>
    </message>
    <message>
        <source>File Exists</source>
        <translation>Файл уже есть</translation>
    </message>
    <message>
        <source>%1 already exists</source>
        <translation>%1 уже существует</translation>
    </message>
    <message>
        <source>%1 (newer)</source>
        <translation>%1 (новее)</translation>
    </message>
    <message>
        <source>On disk</source>
        <translation>На диске</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>В архиве</translation>
    </message>
    <message>
        <source>&amp;Apply to all</source>
        <translation>Применить ко &amp;всем</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Заменить</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>Оставить о&amp;ба</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Указать…</translation>
    </message>
    <message>
        <source>Large Dictionary</source>
        <translation>Большой словарь</translation>
    </message>
    <message>
        <source>Unpacking needs %1 of memory</source>
        <translation>Для распаковки нужно %1 памяти</translation>
    </message>
    <message>
        <source>That is more than the usual limit of %1. The computer may become slow or run out of memory.</source>
        <translation>Это больше обычного предела в %1. Компьютер может замедлиться, или память может закончиться.</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>Про&amp;должить</translation>
    </message>
    <message>
        <source>Repair %1</source>
        <translation>Восстановить %1</translation>
    </message>
    <message>
        <source>A repaired copy is written to another folder. The original stays as it is.</source>
        <translation>Восстановленная копия будет записана в другую папку. Исходный архив не изменится.</translation>
    </message>
    <message>
        <source>%1 (repaired)</source>
        <comment>name of a folder</comment>
        <translation>%1 (восстановлен)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Восстановить</translation>
    </message>
    <message>
        <source>Show in &amp;Folder</source>
        <translation>Показать в &amp;папке</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Чтение %1</translation>
    </message>
    <message>
        <source>%1 could not be opened</source>
        <translation>Не удалось открыть %1</translation>
    </message>
    <message>
        <source>Extracting %1</source>
        <translation>Распаковка %1</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>Проверка %1</translation>
    </message>
    <message>
        <source>Repairing %1</source>
        <translation>Восстановление %1</translation>
    </message>
    <message>
        <source>The archive was repaired in part</source>
        <translation>Архив восстановлен частично</translation>
    </message>
    <message>
        <source>The archive was repaired</source>
        <translation>Архив восстановлен</translation>
    </message>
    <message>
        <source>The archive could not be repaired</source>
        <translation>Не удалось восстановить архив</translation>
    </message>
    <message>
        <source>&amp;Open the Copy</source>
        <translation>Открыть &amp;копию</translation>
    </message>
    <message>
        <source>Extracted to %1</source>
        <translation>Распаковано в %1</translation>
    </message>
    <message>
        <source>Files can only be dropped into folders on this computer.</source>
        <translation>Файлы можно перетаскивать только в папки на этом компьютере.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these need a password or have a problem.</source>
        <translation>Эта программа принимает только готовые файлы, а этим нужен пароль или с ними есть проблема.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these were still being unpacked.</source>
        <translation>Эта программа принимает только готовые файлы, а эти ещё распаковывались.</translation>
    </message>
    <message>
        <source>%1 is a program or a script</source>
        <translation>%1 — программа или сценарий</translation>
    </message>
    <message>
        <source>Opening it may run it. Do that only if you trust where the archive came from.</source>
        <translation>При открытии файл может запуститься. Делайте это, только если доверяете источнику архива.</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>&amp;Всё равно открыть</translation>
    </message>
    <message>
        <source>The archive has no entry for this folder, only for what is in it.</source>
        <translation>В архиве нет записи об этой папке, только о её содержимом.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Сжат</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Сжатие</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Изменён</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Контрольная сумма</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Атрибуты</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Владелец</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Исходная ОС</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Нужная версия</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>Зашифрован</translation>
    </message>
    <message>
        <source>Split over volumes</source>
        <translation>Разбит на тома</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln файл</numerusform>
            <numerusform>%Ln файла</numerusform>
            <numerusform>%Ln файлов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln папка</numerusform>
            <numerusform>%Ln папки</numerusform>
            <numerusform>%Ln папок</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>files and folders</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Enter Password…</source>
        <translation>Ввести пароль…</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Файл пуст.</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Двоичные данные</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>первые %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Extract &amp;Here</source>
        <translation>Распаковать &amp;сюда</translation>
    </message>
    <message>
        <source>&amp;Extract To…</source>
        <translation>&amp;Распаковать в…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Проверить</translation>
    </message>
    <message>
        <source>Co&amp;mment</source>
        <translation>&amp;Комментарий</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>Сво&amp;йства</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>&amp;Open File</source>
        <translation>&amp;Открыть файл</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Выбрать &amp;всё</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Поиск</translation>
    </message>
    <message>
        <source>&amp;Side Panel</source>
        <translation>&amp;Боковая панель</translation>
    </message>
    <message>
        <source>&amp;About Rarebit</source>
        <translation>&amp;О программе Rarebit</translation>
    </message>
    <message>
        <source>Part of a name, or a pattern such as *.jpg</source>
        <translation>Часть имени или шаблон, например *.jpg</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Архив</translation>
    </message>
    <message>
        <source>Open Rece&amp;nt</source>
        <translation>&amp;Недавние</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Столбцы</translation>
    </message>
    <message>
        <source>Name &amp;Encoding</source>
        <translation>&amp;Кодировка имён</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>Contents of the archive</source>
        <translation>Содержимое архива</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Ничего не найдено.</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>Архив пуст.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Copied. Paste into a file manager before you quit Rarebit.</source>
        <translation>Скопировано. Вставьте в файловом менеджере до выхода из Rarebit.</translation>
    </message>
    <message>
        <source>The drop did not work.</source>
        <translation>Перетаскивание не удалось.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Очистить список</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Выбрано: %1</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Найдено: %1</translation>
    </message>
    <message>
        <source>There was nothing to extract.</source>
        <translation>Распаковывать было нечего.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Определить</translation>
    </message>
    <message>
        <source>The language applies to new windows.</source>
        <translation>Язык будет применён в новых окнах.</translation>
    </message>
    <message>
        <source>Open RAR archives with Rarebit from now on?</source>
        <translation>Всегда открывать архивы RAR в Rarebit?</translation>
    </message>
    <message>
        <source>Make It the Default</source>
        <translation>Использовать по умолчанию</translation>
    </message>
    <message>
        <source>Rarebit now opens RAR archives.</source>
        <translation>Теперь архивы RAR открываются в Rarebit.</translation>
    </message>
    <message>
        <source>The default could not be changed.</source>
        <translation>Не удалось изменить программу по умолчанию.</translation>
    </message>
    <message>
        <source>Stop and close?</source>
        <translation>Остановить и закрыть?</translation>
    </message>
    <message>
        <source>Work is still going on. Files that are complete will stay.</source>
        <translation>Работа ещё идёт. Готовые файлы останутся.</translation>
    </message>
    <message>
        <source>&amp;Stop and Close</source>
        <translation>Остановить и &amp;закрыть</translation>
    </message>
    <message>
        <source>Accessed</source>
        <translation>Открыт</translation>
    </message>
    <message>
        <source>NTFS stream</source>
        <translation>Поток NTFS</translation>
    </message>
    <message>
        <source>Recent archives</source>
        <translation>Недавние архивы</translation>
    </message>
    <message>
        <source>Drop a RAR archive here</source>
        <translation>Перетащите сюда архив RAR</translation>
    </message>
    <message>
        <source>Extract beside each archive, and exit.</source>
        <translation>Распаковать рядом с каждым архивом и выйти.</translation>
    </message>
    <message>
        <source>Ask where to extract, and exit.</source>
        <translation>Спросить, куда распаковать, и выйти.</translation>
    </message>
    <message>
        <source>Show each archive&apos;s integrity report, and exit.</source>
        <translation>Показать отчёт о целостности каждого архива и выйти.</translation>
    </message>
    <message>
        <source>Give one of these options, and at least one archive.</source>
        <translation>Укажите один из этих параметров и хотя бы один архив.</translation>
    </message>
    <message>
        <source>The program xdg-open is not installed.</source>
        <translation>Программа xdg-open не установлена.</translation>
    </message>
    <message>
        <source>No program is set up for this type, or the program failed to start.</source>
        <translation>Для этого типа не назначена программа, или она не запустилась.</translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>Извлечь %Ln архив</numerusform>
            <numerusform>Извлечь %Ln архива</numerusform>
            <numerusform>Извлечь %Ln архивов</numerusform>
        </translation>
    </message>
    <message>
        <source>Move the archive to the &amp;trash</source>
        <translation>Переместить архив в кор&amp;зину</translation>
    </message>
    <message>
        <source>Move the archives to the &amp;trash</source>
        <translation>Переместить архивы в кор&amp;зину</translation>
    </message>
    <message>
        <source>Each into a &amp;folder named after it</source>
        <translation>Каждый в папку с его &amp;именем</translation>
    </message>
    <message>
        <source>With all its volumes, and only if every file was extracted and verified</source>
        <translation>Со всеми томами и только если все файлы извлечены и проверены</translation>
    </message>
    <message>
        <source>The files go to %1</source>
        <translation>Файлы попадут в %1</translation>
    </message>
    <message>
        <source>&amp;Extract Selection</source>
        <translation>Извле&amp;чь выбранное</translation>
    </message>
    <message>
        <source>&amp;Extract All</source>
        <translation>Извле&amp;чь всё</translation>
    </message>
    <message>
        <source>Into a &amp;folder named after the archive</source>
        <translation>В папку с &amp;именем архива</translation>
    </message>
    <message>
        <source>&amp;Open the folder</source>
        <translation>От&amp;крыть папку</translation>
    </message>
    <message>
        <source>Close the &amp;window</source>
        <translation>Закр&amp;ыть окно</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>Затем:</translation>
    </message>
    <message>
        <source>Locate the Missing Volume</source>
        <translation>Указать недостающий том</translation>
    </message>
    <message>
        <source>That is Rarebit&apos;s temporary folder. What is in it is removed when you quit.</source>
        <translation>Это временная папка Rarebit. Её содержимое удаляется при выходе.</translation>
    </message>
    <message>
        <source>&amp;Open with %1</source>
        <translation>&amp;Открыть в %1</translation>
    </message>
    <message>
        <source>&amp;Remember this password</source>
        <translation>&amp;Запомнить этот пароль</translation>
    </message>
    <message>
        <source>Keeps it in the desktop&apos;s keyring. Preferences lists what is remembered.</source>
        <translation>Сохраняет его в связке ключей рабочего стола. Список запомненного — в настройках.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Extract To starts with these choices</source>
        <translation>Начальные параметры для «Извлечь в»</translation>
    </message>
    <message>
        <source>Remembered passwords</source>
        <translation>Запомненные пароли</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>За&amp;быть</translation>
    </message>
    <message>
        <source>The keyring could not be used: %1</source>
        <translation>Не удалось использовать связку ключей: %1</translation>
    </message>
    <message>
        <source>Each is listed by the archive that it was entered for, and is tried on all.</source>
        <translation>Каждый указан по архиву, для которого введён, и пробуется для всех архивов.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>Отсутствует %Ln том, в том числе %1.</numerusform>
            <numerusform>Отсутствуют %Ln тома, в том числе %1.</numerusform>
            <numerusform>Отсутствуют %Ln томов, в том числе %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln объект сохранён под другим именем.</numerusform>
            <numerusform>%Ln объекта сохранены под другим именем.</numerusform>
            <numerusform>%Ln объектов сохранены под другим именем.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>Повреждён %Ln файл.</numerusform>
            <numerusform>Повреждены %Ln файла.</numerusform>
            <numerusform>Повреждены %Ln файлов.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged. Some files may be missing from its list.</source>
        <translation>%1 повреждён. В списке может не хватать файлов.</translation>
    </message>
    <message>
        <source>%1 is cut short. Its download may not have finished.</source>
        <translation>%1 обрезан. Возможно, загрузка не завершена.</translation>
    </message>
    <message>
        <source>Its download may not have finished.</source>
        <translation>Возможно, загрузка не завершена.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>Пропущен %Ln уже существующий файл.</numerusform>
            <numerusform>Пропущены %Ln уже существующих файла.</numerusform>
            <numerusform>Пропущены %Ln уже существующих файлов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>Пропущена %Ln ссылка, которая может вести за пределы папки назначения.</numerusform>
            <numerusform>Пропущены %Ln ссылки, которые могут вести за пределы папки назначения.</numerusform>
            <numerusform>Пропущены %Ln ссылок, которые могут вести за пределы папки назначения.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>%Ln повреждённый файл сохранён, насколько удалось прочитать.</numerusform>
            <numerusform>%Ln повреждённых файла сохранены, насколько удалось прочитать.</numerusform>
            <numerusform>%Ln повреждённых файлов сохранены, насколько удалось прочитать.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 и ещё %Ln</numerusform>
            <numerusform>%1 и ещё %Ln</numerusform>
            <numerusform>%1 и ещё %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep the Damaged Files</source>
        <translation>О&amp;ставить повреждённые файлы</translation>
    </message>
    <message>
        <source>Try Another &amp;Password…</source>
        <translation>Ввести другой &amp;пароль…</translation>
    </message>
    <message>
        <source>Choose &amp;Another Folder…</source>
        <translation>Выбрать &amp;другую папку…</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Пов&amp;торить</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>остался ещё %Ln</numerusform>
            <numerusform>осталось ещё %Ln</numerusform>
            <numerusform>осталось ещё %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Links among the files</source>
        <translation>Из них ссылок</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Архив</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Сжатие</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Защита</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Признано целыми: %1 из %Ln архива</numerusform>
            <numerusform>Признано целыми: %1 из %Ln архивов</numerusform>
            <numerusform>Признано целыми: %1 из %Ln архивов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>Проблемы возникли с каждым из %Ln архива</numerusform>
            <numerusform>Проблемы возникли с каждым из %Ln архивов</numerusform>
            <numerusform>Проблемы возникли с каждым из %Ln архивов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>Извлечён %Ln архив</numerusform>
            <numerusform>Извлечены %Ln архива</numerusform>
            <numerusform>Извлечены %Ln архивов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Извлечено полностью: %1 из %Ln архива</numerusform>
            <numerusform>Извлечено полностью: %1 из %Ln архивов</numerusform>
            <numerusform>Извлечено полностью: %1 из %Ln архивов</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>По&amp;дробности…</translation>
    </message>
    <message>
        <source>Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can still be extracted.</source>
        <translation>Rarebit продолжит, как только он появится в %1. Если его пропустить, все целые файлы всё равно можно извлечь.</translation>
    </message>
    <message>
        <source>Holds damaged files</source>
        <translation>Содержит повреждённые файлы</translation>
    </message>
    <message>
        <source>Holds files that could not be tested</source>
        <translation>Содержит файлы, которые не удалось проверить</translation>
    </message>
    <message>
        <source>Choose another folder for %1</source>
        <translation>Выберите другую папку для %1</translation>
    </message>
    <message>
        <source>No file was extracted</source>
        <translation>Ни один файл не извлечён</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>Извлечено: %1 из %Ln файла</numerusform>
            <numerusform>Извлечено: %1 из %Ln файлов</numerusform>
            <numerusform>Извлечено: %1 из %Ln файлов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>Извлечён %Ln файл, но могут быть и другие</numerusform>
            <numerusform>Извлечены %Ln файла, но могут быть и другие</numerusform>
            <numerusform>Извлечены %Ln файлов, но могут быть и другие</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>Извлечён %Ln файл</numerusform>
            <numerusform>Извлечены %Ln файла</numerusform>
            <numerusform>Извлечены %Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>Папка назначения: %1</translation>
    </message>
    <message>
        <source>The archive was moved to the trash.</source>
        <translation>Архив перемещён в корзину.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>Исправлен %Ln повреждённый блок.</numerusform>
            <numerusform>Исправлены %Ln повреждённых блока.</numerusform>
            <numerusform>Исправлены %Ln повреждённых блоков.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>Воссоздан %Ln том.</numerusform>
            <numerusform>Воссозданы %Ln тома.</numerusform>
            <numerusform>Воссозданы %Ln томов.</numerusform>
        </translation>
    </message>
    <message>
        <source>There was nothing to repair</source>
        <translation>Восстанавливать было нечего</translation>
    </message>
    <message>
        <source>The copy is in %1.</source>
        <translation>Копия находится в %1.</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>Не удалось прочитать %1</translation>
    </message>
    <message>
        <source>That address has no path on this computer. Open the share in your file manager first, or copy the archive here.</source>
        <translation>У этого адреса нет пути на этом компьютере. Сначала откройте сетевую папку в файловом менеджере или скопируйте архив сюда.</translation>
    </message>
    <message>
        <source>The password was not remembered</source>
        <translation>Пароль не запомнен</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>Признано целыми: %1 из %Ln файла.</numerusform>
            <numerusform>Признано целыми: %1 из %Ln файлов.</numerusform>
            <numerusform>Признано целыми: %1 из %Ln файлов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extract All &amp;Here</source>
        <translation>Извлечь всё с&amp;юда</translation>
    </message>
    <message>
        <source>&amp;Extract Selection To…</source>
        <translation>&amp;Извлечь выбранное в…</translation>
    </message>
    <message>
        <source>&amp;Test All</source>
        <translation>&amp;Проверить всё</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>О&amp;бновить</translation>
    </message>
    <message>
        <source>Pre&amp;ferences</source>
        <translation>Нас&amp;тройки</translation>
    </message>
    <message>
        <source>This is the archive as it was earlier.</source>
        <translation>Показано прежнее состояние архива.</translation>
    </message>
    <message>
        <source>The archive is still being written. Its files appear as they arrive.</source>
        <translation>Архив ещё записывается. Файлы появляются по мере поступления.</translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>Что сделать с %Ln архивом?</numerusform>
            <numerusform>Что сделать с %Ln архивами?</numerusform>
            <numerusform>Что сделать с %Ln архивами?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open Each</source>
        <translation>&amp;Открыть каждый</translation>
    </message>
    <message>
        <source>Stop and quit?</source>
        <translation>Остановить и выйти?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>&amp;Остановить и выйти</translation>
    </message>
    <message>
        <source>No other installed program opens it either.</source>
        <translation>Другие установленные программы его тоже не открывают.</translation>
    </message>
    <message>
        <source>Some items were changed or left out</source>
        <translation>Некоторые объекты изменены или пропущены</translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>Другая программа не смогла получить %Ln файл</numerusform>
            <numerusform>Другая программа не смогла получить %Ln файла</numerusform>
            <numerusform>Другая программа не смогла получить %Ln файлов</numerusform>
        </translation>
    </message>
    <message>
        <source>Any copy that it made is incomplete.</source>
        <translation>То, что она успела скопировать, неполно.</translation>
    </message>
    <message>
        <source>Another program is still using files from the archive</source>
        <translation>Другая программа ещё использует файлы из архива</translation>
    </message>
    <message>
        <source>Rarebit goes on serving them, and ends by itself when the copy or the film is done.</source>
        <translation>Rarebit продолжает их отдавать и завершится сам, когда закончится копирование или фильм.</translation>
    </message>
    <message>
        <source>&amp;Stop Now</source>
        <translation>&amp;Остановить сейчас</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Скрыть</translation>
    </message>
    <message>
        <source>%1 cannot be shown as a folder</source>
        <translation>%1 нельзя показать как папку</translation>
    </message>
    <message>
        <source>Show as &amp;Folder</source>
        <translation>Показать как п&amp;апку</translation>
    </message>
    <message>
        <source>The folder is read-only, and is there until you quit Rarebit.</source>
        <translation>Папка доступна только для чтения и существует, пока вы не выйдете из Rarebit.</translation>
    </message>
    <message>
        <source>%1: available</source>
        <translation>%1: доступно</translation>
    </message>
    <message>
        <source>%1: not available</source>
        <translation>%1: недоступно</translation>
    </message>
    <message>
        <source>This image could not be decoded.</source>
        <translation>Не удалось декодировать это изображение.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Назад</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Вперёд</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>Вве&amp;рх</translation>
    </message>
    <message>
        <source>&amp;Show in Its Folder</source>
        <translation>&amp;Показать в папке</translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation>&amp;Развернуть все</translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation>Свер&amp;нуть все</translation>
    </message>
    <message>
        <source>L&amp;ist</source>
        <translation>Сп&amp;исок</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Эскизы</translation>
    </message>
    <message>
        <source>&amp;All Files, Without Folders</source>
        <translation>&amp;Все файлы без папок</translation>
    </message>
    <message>
        <source>&amp;View File</source>
        <translation>Прос&amp;мотреть файл</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>The archive holds only folders.</source>
        <translation>В архиве только папки.</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>Папка пуста.</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Совпадения</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>Файл %1</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Руководство</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Show the Bytes</source>
        <translation>Показать байты</translation>
    </message>
    <message>
        <source>No installed program opens it.</source>
        <translation>Нет установленной программы для этого файла.</translation>
    </message>
    <message>
        <source>Open with %1</source>
        <translation>Открыть в %1</translation>
    </message>
    <message>
        <source>&amp;Match Case</source>
        <translation>Учитывать &amp;регистр</translation>
    </message>
    <message>
        <source>Find in this file</source>
        <translation>Найти в этом файле</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Найти предыдущее</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Найти следующее</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Не найдено</translation>
    </message>
    <message>
        <source>Not in this part. Enter searches all.</source>
        <translation>В этой части нет. Enter ищет во всех.</translation>
    </message>
    <message>
        <source>There is no file to show.</source>
        <translation>Нет файлов для показа.</translation>
    </message>
    <message>
        <source>Close the Viewer</source>
        <translation>Закрыть просмотр</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Предыдущий файл</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Следующий файл</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Увеличить</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Уменьшить</translation>
    </message>
    <message>
        <source>Fit the Window</source>
        <translation>По размеру окна</translation>
    </message>
    <message>
        <source>Fit the Width</source>
        <translation>По ширине</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Исходный размер</translation>
    </message>
    <message>
        <source>Wrap Lines</source>
        <translation>Переносить строки</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>Во весь экран</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Part of the file</source>
        <translation>Часть файла</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Часть</translation>
    </message>
    <message>
        <source>Copy Pat&amp;h</source>
        <translation>Копировать п&amp;уть</translation>
    </message>
    <message>
        <source>Search &amp;in Contents</source>
        <translation>Поиск в со&amp;держимом</translation>
    </message>
    <message>
        <source>User &amp;Guide</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Клавиши</translation>
    </message>
    <message>
        <source>Text to find in the files, literally</source>
        <translation>Текст для дословного поиска в файлах</translation>
    </message>
    <message>
        <source>Open &amp;With</source>
        <translation>Открыть с помощь&amp;ю</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>Пере&amp;ход</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>Ввести п&amp;ароль…</translation>
    </message>
    <message>
        <source>There are too many entries to expand every folder. All Files lists them.</source>
        <translation>Записей слишком много, чтобы развернуть все папки. Их покажет список «Все файлы».</translation>
    </message>
    <message>
        <source>The pictures are encrypted.</source>
        <translation>Изображения зашифрованы.</translation>
    </message>
    <message>
        <source>In the viewer</source>
        <translation>При просмотре</translation>
    </message>
    <message>
        <source>Previous and next file</source>
        <translation>Предыдущий и следующий файл</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>Читать дальше</translation>
    </message>
    <message>
        <source>First and last picture</source>
        <translation>Первое и последнее изображение</translation>
    </message>
    <message>
        <source>&amp;Another Program</source>
        <translation>&amp;Другая программа</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>Не удалось выполнить поиск в %Ln файле:</numerusform>
            <numerusform>Не удалось выполнить поиск в %Ln файлах:</numerusform>
            <numerusform>Не удалось выполнить поиск в %Ln файлах:</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be searched</source>
        <translation>Поиск выполнен не везде</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>По&amp;дробности</translation>
    </message>
    <message>
        <source>The archive was not moved to the trash.</source>
        <translation>Архив не перемещён в корзину.</translation>
    </message>
    <message>
        <source>Never extracted</source>
        <translation>Никогда не извлекается</translation>
    </message>
    <message>
        <source>A repaired copy was made.</source>
        <translation>Создана восстановленная копия.</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Оставлен: %1</translation>
    </message>
    <message>
        <source>Moved to the trash</source>
        <translation>Перемещён в корзину</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Корзина</translation>
    </message>
    <message>
        <source>Checking the files of %1</source>
        <translation>Проверка файлов из %1</translation>
    </message>
    <message>
        <source>The settings could not be saved</source>
        <translation>Не удалось сохранить настройки</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your choices will be forgotten.</source>
        <translation>Не удаётся записать %1, поэтому выбранные настройки будут забыты.</translation>
    </message>
</context>
</TS>
