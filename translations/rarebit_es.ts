<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Cannot open {file}: {system}.</source>
        <translation>No se puede abrir {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {system}.</source>
        <translation>No se puede leer {file}: {system}.</translation>
    </message>
    <message>
        <source>{file} changed while it was being read.</source>
        <translation>{file} cambió mientras se leía.</translation>
    </message>
    <message>
        <source>Cannot create {file}: {system}.</source>
        <translation>No se puede crear {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot write {file}: {system}.</source>
        <translation>No se puede escribir {file}: {system}.</translation>
    </message>
    <message>
        <source>Not enough space in {file}: {size} needed, {sizeLimit} free.</source>
        <translation>No hay espacio suficiente en {file}: se necesitan {size} y hay {sizeLimit} libres.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Unpacking needs {size} of memory; the limit is {sizeLimit}.</source>
        <translation>Descomprimir requiere {size} de memoria; el límite es {sizeLimit}.</translation>
    </message>
    <message>
        <source>Unknown encoding: {text}.</source>
        <translation>Codificación desconocida: {text}.</translation>
    </message>
    <message>
        <source>{file} is not a RAR archive.</source>
        <translation>{file} no es un archivo RAR.</translation>
    </message>
    <message>
        <source>{file} is empty, not a RAR archive.</source>
        <translation>{file} está vacío; no es un archivo RAR.</translation>
    </message>
    <message>
        <source>{file} holds only zeros where a RAR archive would begin. Its download may not have finished.</source>
        <translation>{file} solo contiene ceros donde empezaría un archivo RAR. Puede que la descarga no haya terminado.</translation>
    </message>
    <message>
        <source>{file} is a saved web page, not a RAR archive. Try the download again.</source>
        <translation>{file} es una página web guardada, no un archivo RAR. Vuelva a descargarlo.</translation>
    </message>
    <message>
        <source>{file} is in {text} format, not a RAR archive.</source>
        <translation>{file} está en formato {text}; no es un archivo RAR.</translation>
    </message>
    <message>
        <source>{file} is a recovery volume. Open one of the .rar volumes of its set.</source>
        <translation>{file} es un volumen de recuperación. Abra uno de los volúmenes .rar del conjunto.</translation>
    </message>
    <message>
        <source>Nothing in the archive matches {text}.</source>
        <translation>Nada en el archivo coincide con {text}.</translation>
    </message>
    <message>
        <source>{file} is in a RAR format newer than this program reads.</source>
        <translation>{file} usa un formato RAR más reciente que los que lee este programa.</translation>
    </message>
    <message>
        <source>The compression method is unknown (version {number}).</source>
        <translation>El método de compresión es desconocido (versión {number}).</translation>
    </message>
    <message>
        <source>The encryption method is unknown.</source>
        <translation>El método de cifrado es desconocido.</translation>
    </message>
    <message>
        <source>The data needs a filter program that RAR itself never writes.</source>
        <translation>Los datos requieren un programa de filtro que RAR nunca escribe.</translation>
    </message>
    <message>
        <source>This kind of link is unknown.</source>
        <translation>Este tipo de enlace es desconocido.</translation>
    </message>
    <message>
        <source>The dictionary of {size} is beyond the limit of {sizeLimit}.</source>
        <translation>El diccionario de {size} supera el límite de {sizeLimit}.</translation>
    </message>
    <message>
        <source>The key takes 2^{number} rounds to derive; the limit is 2^{limit}.</source>
        <translation>Derivar la clave requiere 2^{number} rondas; el límite es 2^{limit}.</translation>
    </message>
    <message>
        <source>A comment was left out: comments are limited to {sizeLimit}.</source>
        <translation>Se omitió un comentario: los comentarios están limitados a {sizeLimit}.</translation>
    </message>
    <message>
        <source>The path is longer than the limit of {limit} bytes.</source>
        <translation>La ruta supera el límite de {limit} bytes.</translation>
    </message>
    <message>
        <source>The path is deeper than the limit of {limit} folders.</source>
        <translation>La ruta supera el límite de {limit} niveles de carpetas.</translation>
    </message>
    <message>
        <source>The archive has more entries than the limit of {limit}.</source>
        <translation>El archivo supera el límite de {limit} entradas.</translation>
    </message>
    <message>
        <source>The archive has more folders than the limit of {limit}.</source>
        <translation>El archivo supera el límite de {limit} carpetas.</translation>
    </message>
    <message>
        <source>The archive has more volumes than the limit of {limit}.</source>
        <translation>El archivo supera el límite de {limit} volúmenes.</translation>
    </message>
    <message>
        <source>{file} is cut short: it ends at byte {number}.</source>
        <translation>{file} está truncado: termina en el byte {number}.</translation>
    </message>
    <message>
        <source>{file} has a damaged header at byte {number}. Entries may be missing.</source>
        <translation>{file} tiene una cabecera dañada en el byte {number}. Pueden faltar entradas.</translation>
    </message>
    <message>
        <source>Reading stopped after {limit} problems.</source>
        <translation>La lectura se detuvo tras {limit} problemas.</translation>
    </message>
    <message>
        <source>A comment in {file} is damaged.</source>
        <translation>Un comentario de {file} está dañado.</translation>
    </message>
    <message>
        <source>The data in {file} is damaged.</source>
        <translation>Los datos de {file} están dañados.</translation>
    </message>
    <message>
        <source>The data is damaged: a block header is invalid.</source>
        <translation>Los datos están dañados: una cabecera de bloque no es válida.</translation>
    </message>
    <message>
        <source>The data is damaged: it holds an invalid code.</source>
        <translation>Los datos están dañados: contienen un código no válido.</translation>
    </message>
    <message>
        <source>The data is damaged: a filter is invalid or too large.</source>
        <translation>Los datos están dañados: un filtro no es válido o es demasiado grande.</translation>
    </message>
    <message>
        <source>The data is damaged: it ends too early.</source>
        <translation>Los datos están dañados: terminan antes de tiempo.</translation>
    </message>
    <message>
        <source>The data is damaged: it is longer than its stated size.</source>
        <translation>Los datos están dañados: superan el tamaño indicado.</translation>
    </message>
    <message>
        <source>The checksum does not match: stored {expected}, computed {text}.</source>
        <translation>La suma de verificación no coincide: guardada {expected}, calculada {text}.</translation>
    </message>
    <message>
        <source>It depends on damaged data before it, and has no checksum of its own.</source>
        <translation>Depende de datos anteriores dañados y no tiene suma de verificación propia.</translation>
    </message>
    <message>
        <source>It refers to {text}, which is no earlier file of the archive.</source>
        <translation>Hace referencia a {text}, que no es una entrada anterior del archivo.</translation>
    </message>
    <message>
        <source>The volume {file} is missing.</source>
        <translation>Falta el volumen {file}.</translation>
    </message>
    <message>
        <source>{file} is not volume {number} of this archive.</source>
        <translation>{file} no es el volumen {number} de este archivo.</translation>
    </message>
    <message>
        <source>A password is needed.</source>
        <translation>Se necesita una contraseña.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>La contraseña es incorrecta.</translation>
    </message>
    <message>
        <source>The password is wrong, or the data is damaged.</source>
        <translation>La contraseña es incorrecta o los datos están dañados.</translation>
    </message>
    <message>
        <source>The data is damaged, or this entry has a different password.</source>
        <translation>Los datos están dañados o esta entrada tiene otra contraseña.</translation>
    </message>
    <message>
        <source>Skipped: a file of this name exists.</source>
        <translation>Omitido: ya existe un archivo con este nombre.</translation>
    </message>
    <message>
        <source>Saved as {text}.</source>
        <translation>Guardado como {text}.</translation>
    </message>
    <message>
        <source>Skipped: the link to {text} may lead outside the destination.</source>
        <translation>Omitido: el enlace a {text} podría llevar fuera del destino.</translation>
    </message>
    <message>
        <source>The damaged file was kept as {text}.</source>
        <translation>El archivo dañado se conservó como {text}.</translation>
    </message>
    <message>
        <source>The owner could not be restored: {system}.</source>
        <translation>No se pudo restaurar el propietario: {system}.</translation>
    </message>
    <message>
        <source>{file} has no usable recovery record or recovery volumes.</source>
        <translation>{file} no tiene registro ni volúmenes de recuperación utilizables.</translation>
    </message>
    <message>
        <source>The recovery data in {file} is damaged.</source>
        <translation>Los datos de recuperación de {file} están dañados.</translation>
    </message>
    <message>
        <source>{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.</source>
        <translation>{file} tiene demasiados daños. Bloques dañados: {number}; reparables: {limit}.</translation>
    </message>
    <message>
        <source>Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.</source>
        <translation>Se han perdido demasiados volúmenes. Ausentes o dañados: {number}; volúmenes de recuperación utilizables: {limit}.</translation>
    </message>
    <message>
        <source>The repaired copy still has damage.</source>
        <translation>La copia reparada aún tiene daños.</translation>
    </message>
    <message>
        <source>The repaired copy matches its recovery data, but not all of its entries could be tested.</source>
        <translation>La copia reparada coincide con sus datos de recuperación, pero no se pudieron comprobar todas sus entradas.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Symbolic link</source>
        <translation>Enlace simbólico</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Hard link</source>
        <translation>Enlace duro</translation>
    </message>
    <message>
        <source>Copy of a file</source>
        <translation>Copia de un archivo</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Sin comprimir</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>El más rápido</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bueno</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>El mejor</translation>
    </message>
    <message>
        <source>Everything tested is intact.</source>
        <translation>Todo lo comprobado está intacto.</translation>
    </message>
    <message>
        <source>No damage was found, but some files have no checksum.</source>
        <translation>No se encontraron daños, pero algunos archivos no tienen suma de verificación.</translation>
    </message>
    <message>
        <source>Not everything could be tested.</source>
        <translation>No se pudo comprobar todo.</translation>
    </message>
    <message>
        <source>Some files could not be tested without the right password.</source>
        <translation>Algunos archivos no se pudieron comprobar sin la contraseña correcta.</translation>
    </message>
    <message>
        <source>The archive is incomplete.</source>
        <translation>El archivo está incompleto.</translation>
    </message>
    <message>
        <source>The archive is damaged.</source>
        <translation>El archivo está dañado.</translation>
    </message>
    <message>
        <source>There is no recovery data.</source>
        <translation>No hay datos de recuperación.</translation>
    </message>
    <message>
        <source>The recovery data is enough to repair it.</source>
        <translation>Los datos de recuperación bastan para repararlo.</translation>
    </message>
    <message>
        <source>The recovery data is not enough to repair all of it.</source>
        <translation>Los datos de recuperación no bastan para repararlo todo.</translation>
    </message>
    <message>
        <source>Recovery data is present and intact.</source>
        <translation>Hay datos de recuperación y están intactos.</translation>
    </message>
    <message>
        <source>Recovery data is present, but damaged.</source>
        <translation>Hay datos de recuperación, pero están dañados.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Intacto</translation>
    </message>
    <message>
        <source>No checksum stored</source>
        <translation>Sin suma de verificación</translation>
    </message>
    <message>
        <source>Checksum mismatch</source>
        <translation>Suma de verificación errónea</translation>
    </message>
    <message>
        <source>Damaged data</source>
        <translation>Datos dañados</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Contraseña incorrecta</translation>
    </message>
    <message>
        <source>Missing volume</source>
        <translation>Falta un volumen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Versión necesaria</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Carpetas</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Tamaño comprimido</translation>
    </message>
    <message>
        <source>Size on disk</source>
        <translation>Tamaño en disco</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Volúmenes</translation>
    </message>
    <message>
        <source>Missing volumes</source>
        <translation>Volúmenes ausentes</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Sólido</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Diccionario</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Sistema de origen</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Suma de verificación</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>Encrypted names</source>
        <translation>Nombres cifrados</translation>
    </message>
    <message>
        <source>Recovery record</source>
        <translation>Registro de recuperación</translation>
    </message>
    <message>
        <source>Recovery record size</source>
        <translation>Tamaño del registro de recuperación</translation>
    </message>
    <message>
        <source>Quick-open record</source>
        <translation>Registro de apertura rápida</translation>
    </message>
    <message>
        <source>Signed (not verified)</source>
        <translation>Firmado (sin verificar)</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Autoextraíble</translation>
    </message>
    <message>
        <source>Name encoding</source>
        <translation>Codificación de nombres</translation>
    </message>
    <message>
        <source>Original name</source>
        <translation>Nombre original</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Occidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Centroeuropeo</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonés</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chino simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chino tradicional</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.</source>
        <translation>Derivar las claves de {file} y de los volúmenes anteriores requiere más de 2^{limit} rondas.</translation>
    </message>
    <message>
        <source>The file system did not keep the date of {file}. Items with a wrong date: {number}.</source>
        <translation>El sistema de archivos no conservó la fecha de {file}. Elementos con fecha incorrecta: {number}.</translation>
    </message>
    <message>
        <source>The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.</source>
        <translation>El archivo ocupa {size}, pero {file} está en un disco FAT, que solo admite archivos de menos de 4 GiB.</translation>
    </message>
    <message>
        <source>The archive has other volumes, but a pipe carries only one. Open it as a file.</source>
        <translation>El archivo tiene otros volúmenes, pero una tubería solo transporta uno. Ábralo como archivo.</translation>
    </message>
    <message>
        <source>The recovery data shows damage in {file}.</source>
        <translation>Los datos de recuperación muestran daños en {file}.</translation>
    </message>
    <message>
        <source>No checksum confirms which of these is volume {number}, if any: {text}. To use one, rename it to {file}.</source>
        <translation>Ninguna suma de comprobación confirma cuál de estos es el volumen {number}, si es que alguno lo es: {text}. Para usar uno, cámbiele el nombre a {file}.</translation>
    </message>
    <message>
        <source>{file} was used as volume {number}.</source>
        <translation>Se usó {file} como volumen {number}.</translation>
    </message>
    <message>
        <source>Cannot mount: {file}: {system}.</source>
        <translation>No se puede montar: {file}: {system}.</translation>
    </message>
    <message>
        <source>The text {text} was not found.</source>
        <translation>No se encontró el texto {text}.</translation>
    </message>
    <message>
        <source>This needs the library {text}, which could not be loaded.</source>
        <translation>Esto necesita la biblioteca {text}, que no se pudo cargar.</translation>
    </message>
    <message>
        <source>{text} is no longer as it was extracted.</source>
        <translation>{text} ya no está como se extrajo.</translation>
    </message>
    <message>
        <source>Not all of it was extracted.</source>
        <translation>No se extrajo todo.</translation>
    </message>
    <message>
        <source>{text} has no checksum to verify it by.</source>
        <translation>{text} no tiene suma de comprobación con la que verificarlo.</translation>
    </message>
    <message>
        <source>It holds NTFS streams or extended attributes, which are not extracted.</source>
        <translation>Contiene flujos NTFS o atributos extendidos, que no se extraen.</translation>
    </message>
    <message>
        <source>{file} holds {size} of other data, which is not extracted.</source>
        <translation>{file} contiene {size} de otros datos, que no se extraen.</translation>
    </message>
    <message>
        <source>{file} is also needed by {text}.</source>
        <translation>{text} también necesita {file}.</translation>
    </message>
    <message>
        <source>{file} has been changed or moved since it was read.</source>
        <translation>{file} se ha modificado o movido desde que se leyó.</translation>
    </message>
    <message>
        <source>{file} is in use by a window, a task or another program.</source>
        <translation>Una ventana, una tarea u otro programa está usando {file}.</translation>
    </message>
    <message>
        <source>{file} could not be moved to the trash: {text}</source>
        <translation>No se pudo mover {file} a la papelera: {text}</translation>
    </message>
    <message>
        <source>Only some of its files could be moved to the trash. Restore {text} from there.</source>
        <translation>Solo algunos de sus archivos se pudieron mover a la papelera. Restaure {text} desde allí.</translation>
    </message>
    <message>
        <source>Other data in front</source>
        <translation>Otros datos al inicio</translation>
    </message>
    <message>
        <source>Other data behind</source>
        <translation>Otros datos al final</translation>
    </message>
    <message>
        <source>Unknown blocks</source>
        <translation>Bloques desconocidos</translation>
    </message>
    <message>
        <source>Alternate streams</source>
        <translation>Flujos alternativos</translation>
    </message>
    <message>
        <source>It is an archive of type {text}. Only RAR archives are searched inside.</source>
        <translation>Es un archivo {text}. Solo se busca dentro de los archivos RAR.</translation>
    </message>
    <message>
        <source>It is an archive more than {limit} archives deep, and was not searched inside.</source>
        <translation>Es un archivo anidado a más de {limit} niveles, y no se buscó en su interior.</translation>
    </message>
    <message>
        <source>It is an archive beyond the limit of {sizeLimit}, and was not searched inside.</source>
        <translation>Es un archivo que supera el límite de {sizeLimit}, y no se buscó en su interior.</translation>
    </message>
    <message>
        <source>The quick-open record of {file} disagrees with its real headers. The real headers were used.</source>
        <translation>El índice de apertura rápida de {file} no coincide con sus cabeceras reales. Se usaron las cabeceras reales.</translation>
    </message>
    <message>
        <source>This is not the file that the quick-open record of {file} lists.</source>
        <translation>Este no es el archivo que indica el índice de apertura rápida de {file}.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Extract %1</source>
        <translation>Extraer %1</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Selección</translation>
    </message>
    <message>
        <source>Keep &amp;paths</source>
        <translation>Conservar las &amp;rutas</translation>
    </message>
    <message>
        <source>Keep da&amp;maged files</source>
        <translation>Conservar los archivos da&amp;ñados</translation>
    </message>
    <message>
        <source>&amp;All files</source>
        <translation>&amp;Todos los archivos</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Preguntar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message>
        <source>&amp;Destination:</source>
        <translation>&amp;Destino:</translation>
    </message>
    <message>
        <source>Extract:</source>
        <translation>Extraer:</translation>
    </message>
    <message>
        <source>&amp;If a file exists:</source>
        <translation>S&amp;i un archivo existe:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Extraer</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>E&amp;xaminar…</translation>
    </message>
    <message>
        <source>Open an Archive</source>
        <translation>Abrir un archivo comprimido</translation>
    </message>
    <message>
        <source>RAR archives</source>
        <translation>Archivos RAR</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Elegir una carpeta</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Guardar el informe</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>Co&amp;piar</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propiedades</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Volumen %1</translation>
    </message>
    <message>
        <source>Opens, tests, extracts and repairs RAR archives.</source>
        <translation>Abre, comprueba, extrae y repara archivos RAR.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Languages other than English are machine-translated.</source>
        <translation>Software libre con licencia MIT. Los idiomas distintos del inglés son traducciones automáticas.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Integrity Report</source>
        <translation>Informe de integridad</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Show &amp;problems only</source>
        <translation>Mostrar solo los &amp;problemas</translation>
    </message>
    <message>
        <source>&amp;Repair…</source>
        <translation>&amp;Reparar…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>&amp;Save As</source>
        <translation>&amp;Guardar como</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>No se guardó el informe</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Omitir</translation>
    </message>
    <message>
        <source>Enter the password for %1</source>
        <translation>Escriba la contraseña de %1</translation>
    </message>
    <message>
        <source>Show Password</source>
        <translation>Mostrar la contraseña</translation>
    </message>
    <message>
        <source>The list of its files is encrypted.</source>
        <translation>La lista de sus archivos está cifrada.</translation>
    </message>
    <message>
        <source>%1 is encrypted.</source>
        <translation>%1 está cifrado.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>queda %Ln segundo</numerusform>
            <numerusform>quedan %Ln segundos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>queda %Ln minuto</numerusform>
            <numerusform>quedan %Ln minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>Overall progress</source>
        <translation>Progreso total</translation>
    </message>
    <message>
        <source>Current file</source>
        <translation>Archivo actual</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Reanudar</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>en pausa</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>File Exists</source>
        <translation>El archivo existe</translation>
    </message>
    <message>
        <source>%1 already exists</source>
        <translation>%1 ya existe</translation>
    </message>
    <message>
        <source>%1 (newer)</source>
        <translation>%1 (más reciente)</translation>
    </message>
    <message>
        <source>On disk</source>
        <translation>En el disco</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>En el comprimido</translation>
    </message>
    <message>
        <source>&amp;Apply to all</source>
        <translation>Aplicar a &amp;todos</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>Conservar &amp;ambos</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Large Dictionary</source>
        <translation>Diccionario grande</translation>
    </message>
    <message>
        <source>Unpacking needs %1 of memory</source>
        <translation>Descomprimir requiere %1 de memoria</translation>
    </message>
    <message>
        <source>That is more than the usual limit of %1. The computer may become slow or run out of memory.</source>
        <translation>Es más que el límite habitual de %1. El equipo puede volverse lento o quedarse sin memoria.</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>Co&amp;ntinuar</translation>
    </message>
    <message>
        <source>Repair %1</source>
        <translation>Reparar %1</translation>
    </message>
    <message>
        <source>A repaired copy is written to another folder. The original stays as it is.</source>
        <translation>Se escribe una copia reparada en otra carpeta. El original no cambia.</translation>
    </message>
    <message>
        <source>%1 (repaired)</source>
        <comment>name of a folder</comment>
        <translation>%1 (reparado)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>Show in &amp;Folder</source>
        <translation>&amp;Mostrar en la carpeta</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>%1 could not be opened</source>
        <translation>No se pudo abrir %1</translation>
    </message>
    <message>
        <source>Extracting %1</source>
        <translation>Extrayendo %1</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>Comprobando %1</translation>
    </message>
    <message>
        <source>Repairing %1</source>
        <translation>Reparando %1</translation>
    </message>
    <message>
        <source>The archive was repaired in part</source>
        <translation>El archivo se reparó en parte</translation>
    </message>
    <message>
        <source>The archive was repaired</source>
        <translation>El archivo se reparó</translation>
    </message>
    <message>
        <source>The archive could not be repaired</source>
        <translation>No se pudo reparar el archivo</translation>
    </message>
    <message>
        <source>&amp;Open the Copy</source>
        <translation>&amp;Abrir la copia</translation>
    </message>
    <message>
        <source>Extracted to %1</source>
        <translation>Extraído en %1</translation>
    </message>
    <message>
        <source>Files can only be dropped into folders on this computer.</source>
        <translation>Los archivos solo se pueden soltar en carpetas de este equipo.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these need a password or have a problem.</source>
        <translation>Ese programa solo acepta archivos que estén listos al instante, y estos necesitan contraseña o tienen un problema.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these were still being unpacked.</source>
        <translation>Ese programa solo acepta archivos que estén listos al instante, y estos aún se estaban descomprimiendo.</translation>
    </message>
    <message>
        <source>%1 is a program or a script</source>
        <translation>%1 es un programa o un script</translation>
    </message>
    <message>
        <source>Opening it may run it. Do that only if you trust where the archive came from.</source>
        <translation>Al abrirlo podría ejecutarse. Hágalo solo si confía en el origen del archivo.</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>&amp;Abrir de todos modos</translation>
    </message>
    <message>
        <source>The archive has no entry for this folder, only for what is in it.</source>
        <translation>El archivo no tiene una entrada para esta carpeta, solo para su contenido.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Comprimido</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Tasa</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Suma de verificación</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propietario</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Sistema de origen</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Versión necesaria</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>Split over volumes</source>
        <translation>Repartido en varios volúmenes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln archivo</numerusform>
            <numerusform>%Ln archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln carpeta</numerusform>
            <numerusform>%Ln carpetas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>files and folders</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Enter Password…</source>
        <translation>Escribir la contraseña…</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Datos binarios</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>primeros %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Extract &amp;Here</source>
        <translation>Extraer a&amp;quí</translation>
    </message>
    <message>
        <source>&amp;Extract To…</source>
        <translation>&amp;Extraer en…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Comprobar</translation>
    </message>
    <message>
        <source>Co&amp;mment</source>
        <translation>Co&amp;mentario</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>&amp;Propiedades</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Cerra&amp;r</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Open File</source>
        <translation>&amp;Abrir el archivo</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>&amp;Side Panel</source>
        <translation>&amp;Panel lateral</translation>
    </message>
    <message>
        <source>&amp;About Rarebit</source>
        <translation>&amp;Acerca de Rarebit</translation>
    </message>
    <message>
        <source>Part of a name, or a pattern such as *.jpg</source>
        <translation>Parte de un nombre o un patrón como *.jpg</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open Rece&amp;nt</source>
        <translation>Abrir rec&amp;iente</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Columnas</translation>
    </message>
    <message>
        <source>Name &amp;Encoding</source>
        <translation>Codificación de &amp;nombres</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>Contents of the archive</source>
        <translation>Contenido del archivo</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nada coincide con la búsqueda.</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Copied. Paste into a file manager before you quit Rarebit.</source>
        <translation>Copiado. Pegue en un gestor de archivos antes de salir de Rarebit.</translation>
    </message>
    <message>
        <source>The drop did not work.</source>
        <translation>No se pudo soltar.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Selección: %1</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Coincidencias: %1</translation>
    </message>
    <message>
        <source>There was nothing to extract.</source>
        <translation>No había nada que extraer.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>The language applies to new windows.</source>
        <translation>El idioma se aplica a las ventanas nuevas.</translation>
    </message>
    <message>
        <source>Open RAR archives with Rarebit from now on?</source>
        <translation>¿Abrir los archivos RAR con Rarebit a partir de ahora?</translation>
    </message>
    <message>
        <source>Make It the Default</source>
        <translation>Usar como predeterminado</translation>
    </message>
    <message>
        <source>Rarebit now opens RAR archives.</source>
        <translation>Rarebit abre ahora los archivos RAR.</translation>
    </message>
    <message>
        <source>The default could not be changed.</source>
        <translation>No se pudo cambiar el programa predeterminado.</translation>
    </message>
    <message>
        <source>Stop and close?</source>
        <translation>¿Detener y cerrar?</translation>
    </message>
    <message>
        <source>Work is still going on. Files that are complete will stay.</source>
        <translation>El trabajo sigue en curso. Los archivos completos se conservarán.</translation>
    </message>
    <message>
        <source>&amp;Stop and Close</source>
        <translation>&amp;Detener y cerrar</translation>
    </message>
    <message>
        <source>Accessed</source>
        <translation>Último acceso</translation>
    </message>
    <message>
        <source>NTFS stream</source>
        <translation>Flujo NTFS</translation>
    </message>
    <message>
        <source>Recent archives</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Drop a RAR archive here</source>
        <translation>Suelte aquí un archivo RAR</translation>
    </message>
    <message>
        <source>Extract beside each archive, and exit.</source>
        <translation>Extraer junto a cada archivo y salir.</translation>
    </message>
    <message>
        <source>Ask where to extract, and exit.</source>
        <translation>Preguntar dónde extraer y salir.</translation>
    </message>
    <message>
        <source>Show each archive&apos;s integrity report, and exit.</source>
        <translation>Mostrar el informe de integridad de cada archivo y salir.</translation>
    </message>
    <message>
        <source>Give one of these options, and at least one archive.</source>
        <translation>Indique una de estas opciones y al menos un archivo.</translation>
    </message>
    <message>
        <source>The program xdg-open is not installed.</source>
        <translation>El programa xdg-open no está instalado.</translation>
    </message>
    <message>
        <source>No program is set up for this type, or the program failed to start.</source>
        <translation>No hay ningún programa configurado para este tipo, o el programa no pudo iniciarse.</translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>Extraer %Ln archivo comprimido</numerusform>
            <numerusform>Extraer %Ln archivos comprimidos</numerusform>
        </translation>
    </message>
    <message>
        <source>Move the archive to the &amp;trash</source>
        <translation>Mover el archivo comprimido a la papele&amp;ra</translation>
    </message>
    <message>
        <source>Move the archives to the &amp;trash</source>
        <translation>Mover los archivos comprimidos a la papele&amp;ra</translation>
    </message>
    <message>
        <source>Each into a &amp;folder named after it</source>
        <translation>Cada uno en una carpeta con su &amp;nombre</translation>
    </message>
    <message>
        <source>With all its volumes, and only if every file was extracted and verified</source>
        <translation>Con todos sus volúmenes, y solo si se extrajeron y verificaron todos los archivos</translation>
    </message>
    <message>
        <source>The files go to %1</source>
        <translation>Los archivos irán a %1</translation>
    </message>
    <message>
        <source>&amp;Extract Selection</source>
        <translation>&amp;Extraer la selección</translation>
    </message>
    <message>
        <source>&amp;Extract All</source>
        <translation>&amp;Extraer todo</translation>
    </message>
    <message>
        <source>Into a &amp;folder named after the archive</source>
        <translation>En una carpeta con el &amp;nombre del archivo comprimido</translation>
    </message>
    <message>
        <source>&amp;Open the folder</source>
        <translation>A&amp;brir la carpeta</translation>
    </message>
    <message>
        <source>Close the &amp;window</source>
        <translation>Cerrar la &amp;ventana</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>Después:</translation>
    </message>
    <message>
        <source>Locate the Missing Volume</source>
        <translation>Localizar el volumen que falta</translation>
    </message>
    <message>
        <source>That is Rarebit&apos;s temporary folder. What is in it is removed when you quit.</source>
        <translation>Esa es la carpeta temporal de Rarebit. Su contenido se elimina al salir.</translation>
    </message>
    <message>
        <source>&amp;Open with %1</source>
        <translation>&amp;Abrir con %1</translation>
    </message>
    <message>
        <source>&amp;Remember this password</source>
        <translation>&amp;Recordar esta contraseña</translation>
    </message>
    <message>
        <source>Keeps it in the desktop&apos;s keyring. Preferences lists what is remembered.</source>
        <translation>La guarda en el depósito de claves del escritorio. Las preferencias muestran lo recordado.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Extract To starts with these choices</source>
        <translation>Opciones iniciales de «Extraer en»</translation>
    </message>
    <message>
        <source>Remembered passwords</source>
        <translation>Contraseñas recordadas</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>Ol&amp;vidar</translation>
    </message>
    <message>
        <source>The keyring could not be used: %1</source>
        <translation>No se pudo usar el depósito de claves: %1</translation>
    </message>
    <message>
        <source>Each is listed by the archive that it was entered for, and is tried on all.</source>
        <translation>Cada una figura con el archivo para el que se introdujo, y se prueba con todos.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>Falta %Ln volumen: %1.</numerusform>
            <numerusform>Faltan %Ln volúmenes, entre ellos %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln elemento se guardó con otro nombre.</numerusform>
            <numerusform>%Ln elementos se guardaron con otro nombre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>%Ln archivo está dañado.</numerusform>
            <numerusform>%Ln archivos están dañados.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged. Some files may be missing from its list.</source>
        <translation>%1 está dañado. Pueden faltar archivos en su lista.</translation>
    </message>
    <message>
        <source>%1 is cut short. Its download may not have finished.</source>
        <translation>%1 está truncado. Puede que su descarga no haya terminado.</translation>
    </message>
    <message>
        <source>Its download may not have finished.</source>
        <translation>Puede que su descarga no haya terminado.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>Se omitió %Ln archivo porque ya existe.</numerusform>
            <numerusform>Se omitieron %Ln archivos porque ya existen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>Se omitió %Ln enlace porque podría salir del destino.</numerusform>
            <numerusform>Se omitieron %Ln enlaces porque podrían salir del destino.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>Se conservó %Ln archivo dañado hasta donde se pudo leer.</numerusform>
            <numerusform>Se conservaron %Ln archivos dañados hasta donde se pudieron leer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 y %Ln más</numerusform>
            <numerusform>%1 y %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep the Damaged Files</source>
        <translation>Conservar los archivos &amp;dañados</translation>
    </message>
    <message>
        <source>Try Another &amp;Password…</source>
        <translation>&amp;Probar otra contraseña…</translation>
    </message>
    <message>
        <source>Choose &amp;Another Folder…</source>
        <translation>&amp;Elegir otra carpeta…</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Rein&amp;tentar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>queda %Ln más</numerusform>
            <numerusform>quedan %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>Links among the files</source>
        <translation>De ellos, enlaces</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivo comprimido</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compresión</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Protección</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Intactos: %1 de %Ln archivo comprimido</numerusform>
            <numerusform>Intactos: %1 de %Ln archivos comprimidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>Hubo problemas con %Ln archivo comprimido</numerusform>
            <numerusform>Hubo problemas con los %Ln archivos comprimidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>Se extrajo %Ln archivo comprimido</numerusform>
            <numerusform>Se extrajeron %Ln archivos comprimidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Extraídos por completo: %1 de %Ln archivo comprimido</numerusform>
            <numerusform>Extraídos por completo: %1 de %Ln archivos comprimidos</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>&amp;Detalles…</translation>
    </message>
    <message>
        <source>Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can still be extracted.</source>
        <translation>Rarebit continuará en cuanto llegue a %1. Si lo omite, aún podrán extraerse todos los archivos completos.</translation>
    </message>
    <message>
        <source>Holds damaged files</source>
        <translation>Contiene archivos dañados</translation>
    </message>
    <message>
        <source>Holds files that could not be tested</source>
        <translation>Contiene archivos que no se pudieron comprobar</translation>
    </message>
    <message>
        <source>Choose another folder for %1</source>
        <translation>Elija otra carpeta para %1</translation>
    </message>
    <message>
        <source>No file was extracted</source>
        <translation>No se extrajo ningún archivo</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>Extraídos: %1 de %Ln archivo</numerusform>
            <numerusform>Extraídos: %1 de %Ln archivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>Se extrajo %Ln archivo, pero puede haber más</numerusform>
            <numerusform>Se extrajeron %Ln archivos, pero puede haber más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>Se extrajo %Ln archivo</numerusform>
            <numerusform>Se extrajeron %Ln archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>Destino: %1</translation>
    </message>
    <message>
        <source>The archive was moved to the trash.</source>
        <translation>El archivo comprimido se movió a la papelera.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>Se reparó %Ln bloque dañado.</numerusform>
            <numerusform>Se repararon %Ln bloques dañados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>Se reconstruyó %Ln volumen.</numerusform>
            <numerusform>Se reconstruyeron %Ln volúmenes.</numerusform>
        </translation>
    </message>
    <message>
        <source>There was nothing to repair</source>
        <translation>No había nada que reparar</translation>
    </message>
    <message>
        <source>The copy is in %1.</source>
        <translation>La copia está en %1.</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>No se pudo leer %1</translation>
    </message>
    <message>
        <source>That address has no path on this computer. Open the share in your file manager first, or copy the archive here.</source>
        <translation>Esa dirección no tiene una ruta en este equipo. Abra primero el recurso compartido en el gestor de archivos, o copie aquí el archivo comprimido.</translation>
    </message>
    <message>
        <source>The password was not remembered</source>
        <translation>No se recordó la contraseña</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>Intactos: %1 de %Ln archivo.</numerusform>
            <numerusform>Intactos: %1 de %Ln archivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extract All &amp;Here</source>
        <translation>Extraer todo a&amp;quí</translation>
    </message>
    <message>
        <source>&amp;Extract Selection To…</source>
        <translation>&amp;Extraer la selección en…</translation>
    </message>
    <message>
        <source>&amp;Test All</source>
        <translation>Com&amp;probar todo</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Recar&amp;gar</translation>
    </message>
    <message>
        <source>Pre&amp;ferences</source>
        <translation>Pre&amp;ferencias</translation>
    </message>
    <message>
        <source>This is the archive as it was earlier.</source>
        <translation>Este es el archivo comprimido tal como estaba antes.</translation>
    </message>
    <message>
        <source>The archive is still being written. Its files appear as they arrive.</source>
        <translation>El archivo comprimido aún se está escribiendo. Sus archivos aparecen a medida que llegan.</translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>¿Qué desea hacer con %Ln archivo comprimido?</numerusform>
            <numerusform>¿Qué desea hacer con %Ln archivos comprimidos?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open Each</source>
        <translation>&amp;Abrir cada uno</translation>
    </message>
    <message>
        <source>Stop and quit?</source>
        <translation>¿Detener y salir?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>&amp;Detener y salir</translation>
    </message>
    <message>
        <source>No other installed program opens it either.</source>
        <translation>Tampoco lo abre ningún otro programa instalado.</translation>
    </message>
    <message>
        <source>Some items were changed or left out</source>
        <translation>Algunos elementos se cambiaron o se omitieron</translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>Otro programa no pudo obtener %Ln archivo</numerusform>
            <numerusform>Otro programa no pudo obtener %Ln archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Any copy that it made is incomplete.</source>
        <translation>Lo que haya copiado de ellos está incompleto.</translation>
    </message>
    <message>
        <source>Another program is still using files from the archive</source>
        <translation>Otro programa aún usa archivos del archivo comprimido</translation>
    </message>
    <message>
        <source>Rarebit goes on serving them, and ends by itself when the copy or the film is done.</source>
        <translation>Rarebit sigue sirviéndolos y se cerrará solo cuando termine la copia o la película.</translation>
    </message>
    <message>
        <source>&amp;Stop Now</source>
        <translation>&amp;Detener ahora</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ocultar</translation>
    </message>
    <message>
        <source>%1 cannot be shown as a folder</source>
        <translation>%1 no se puede mostrar como carpeta</translation>
    </message>
    <message>
        <source>Show as &amp;Folder</source>
        <translation>Mostrar como carpe&amp;ta</translation>
    </message>
    <message>
        <source>The folder is read-only, and is there until you quit Rarebit.</source>
        <translation>La carpeta es de solo lectura y existe hasta que salga de Rarebit.</translation>
    </message>
    <message>
        <source>%1: available</source>
        <translation>%1: disponible</translation>
    </message>
    <message>
        <source>%1: not available</source>
        <translation>%1: no disponible</translation>
    </message>
    <message>
        <source>This image could not be decoded.</source>
        <translation>No se pudo decodificar esta imagen.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>A&amp;delante</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>&amp;Show in Its Folder</source>
        <translation>&amp;Mostrar en su carpeta</translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation>E&amp;xpandir todo</translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation>Con&amp;traer todo</translation>
    </message>
    <message>
        <source>L&amp;ist</source>
        <translation>&amp;Lista</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Miniaturas</translation>
    </message>
    <message>
        <source>&amp;All Files, Without Folders</source>
        <translation>Todos los &amp;archivos, sin carpetas</translation>
    </message>
    <message>
        <source>&amp;View File</source>
        <translation>&amp;Ver archivo</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>The archive holds only folders.</source>
        <translation>El archivo solo contiene carpetas.</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>La carpeta está vacía.</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>Archivo %1</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Guía de uso</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Show the Bytes</source>
        <translation>Mostrar los bytes</translation>
    </message>
    <message>
        <source>No installed program opens it.</source>
        <translation>Ningún programa instalado lo abre.</translation>
    </message>
    <message>
        <source>Open with %1</source>
        <translation>Abrir con %1</translation>
    </message>
    <message>
        <source>&amp;Match Case</source>
        <translation>Distinguir &amp;mayúsculas</translation>
    </message>
    <message>
        <source>Find in this file</source>
        <translation>Buscar en este archivo</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Buscar anterior</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Buscar siguiente</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontrado</translation>
    </message>
    <message>
        <source>Not in this part. Enter searches all.</source>
        <translation>No está en esta parte. Intro busca en todas.</translation>
    </message>
    <message>
        <source>There is no file to show.</source>
        <translation>No hay ningún archivo que mostrar.</translation>
    </message>
    <message>
        <source>Close the Viewer</source>
        <translation>Cerrar el visor</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Archivo anterior</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Archivo siguiente</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Fit the Window</source>
        <translation>Ajustar a la ventana</translation>
    </message>
    <message>
        <source>Fit the Width</source>
        <translation>Ajustar al ancho</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Tamaño real</translation>
    </message>
    <message>
        <source>Wrap Lines</source>
        <translation>Ajustar las líneas</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Part of the file</source>
        <translation>Parte del archivo</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Copy Pat&amp;h</source>
        <translation>Copiar la &amp;ruta</translation>
    </message>
    <message>
        <source>Search &amp;in Contents</source>
        <translation>Buscar en el co&amp;ntenido</translation>
    </message>
    <message>
        <source>User &amp;Guide</source>
        <translation>&amp;Guía de uso</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>Text to find in the files, literally</source>
        <translation>Texto que se busca literalmente en los archivos</translation>
    </message>
    <message>
        <source>Open &amp;With</source>
        <translation>Abrir c&amp;on</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>Introducir la &amp;contraseña…</translation>
    </message>
    <message>
        <source>There are too many entries to expand every folder. All Files lists them.</source>
        <translation>Hay demasiadas entradas para expandir todas las carpetas. «Todos los archivos» las enumera.</translation>
    </message>
    <message>
        <source>The pictures are encrypted.</source>
        <translation>Las imágenes están cifradas.</translation>
    </message>
    <message>
        <source>In the viewer</source>
        <translation>En el visor</translation>
    </message>
    <message>
        <source>Previous and next file</source>
        <translation>Archivo anterior y siguiente</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>Seguir leyendo</translation>
    </message>
    <message>
        <source>First and last picture</source>
        <translation>Primera y última imagen</translation>
    </message>
    <message>
        <source>&amp;Another Program</source>
        <translation>&amp;Otro programa</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>No se pudo buscar en %Ln archivo:</numerusform>
            <numerusform>No se pudo buscar en %Ln archivos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be searched</source>
        <translation>No se pudo buscar en todo</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalles</translation>
    </message>
    <message>
        <source>The archive was not moved to the trash.</source>
        <translation>El archivo comprimido no se movió a la papelera.</translation>
    </message>
    <message>
        <source>Never extracted</source>
        <translation>Nunca se extrae</translation>
    </message>
    <message>
        <source>A repaired copy was made.</source>
        <translation>Se creó una copia reparada.</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Conservado: %1</translation>
    </message>
    <message>
        <source>Moved to the trash</source>
        <translation>Movido a la papelera</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Papelera</translation>
    </message>
    <message>
        <source>Checking the files of %1</source>
        <translation>Comprobando los archivos de %1</translation>
    </message>
    <message>
        <source>The settings could not be saved</source>
        <translation>No se pudo guardar la configuración</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your choices will be forgotten.</source>
        <translation>No se puede escribir en %1, así que sus opciones se olvidarán.</translation>
    </message>
</context>
</TS>
