#include "core/archive/volumes/volume_names.h"
#include "core/extract/name_rules.h"
#include "core/text/code_page.h"
#include "core/text/detect_code_page.h"
#include "core/text/glob.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

class TextTest : public QObject {
    Q_OBJECT

    static std::string encoded(const QString& text, const std::string& pageName) {
        CodePage page(pageName);
        std::string bytes;
        std::array<u8, 8> buffer{};
        for (const QChar character : text)
            bytes += asText(Bytes(buffer).first(page.encode(character.unicode(), buffer).value_or(0)));
        return bytes;
    }

private slots:
    void namesAreDetected_data() {
        QTest::addColumn<QString>("names");
        QTest::newRow("CP437") << "Gebühren.txt|Straße und Plätze.doc";
        QTest::newRow("CP850") << "Apresentação.ppt|Relatório de gestão.doc";
        QTest::newRow("CP1252") << "Résumé détaillé.doc|Fenêtre.jpg";
        QTest::newRow("CP852") << "Zażółć gęślą.txt|Ćwiczenia z języka.doc";
        QTest::newRow("CP1250") << "Příručka uživatele.pdf|Přehled šablon.txt";
        QTest::newRow("CP866") << "Новая папка|Список покупок.txt";
        QTest::newRow("CP1251") << "Фотографии с отпуска.jpg";
        QTest::newRow("KOI8-R") << "Руководство пользователя.txt";
        QTest::newRow("CP737") << "Φωτογραφίες διακοπών|Σημειώσεις.txt";
        QTest::newRow("CP1253") << "Οδηγίες χρήσης.pdf|Έγγραφα";
        QTest::newRow("CP857") << "Çalışma programı.doc|Öğrenci işleri.xls";
        QTest::newRow("CP1254") << "Kullanım kılavuzu.pdf|Değişiklikler.txt";
        QTest::newRow("CP862") << "תמונות מהטיול|רשימת קניות.txt";
        QTest::newRow("CP1255") << "מדריך למשתמש.pdf|מסמכים";
        QTest::newRow("CP720") << "دليل المستخدم.pdf|الصور";
        QTest::newRow("CP1256") << "التقرير السنوي.doc|ملفات";
        QTest::newRow("CP936") << "新建文件夹|会议记录.doc";
        QTest::newRow("CP950") << "使用手冊.pdf|功課與成績.xls";
        QTest::newRow("CP932") << "写真の一覧表.txt|ソース";
        QTest::newRow("EUC-JP") << "はじめに読んでください.txt";
        QTest::newRow("CP949") << "사용 설명서.pdf|새 폴더";
    }

    void namesAreDetected() {
        QFETCH(QString, names);
        const std::string page = QTest::currentDataTag();
        const bool dos = std::ranges::find(knownCodePages(), page, &CodePageInfo::name)->dos;
        std::vector<Member> members;
        for (const QString& name : names.split('|'))
            members.push_back({.name = encoded(name, page), .host = dos ? Host::Windows : Host::Unix});
        QCOMPARE(Rig({.container = Container::Rar4, .members = members}).listing(),
                 names.replace('|', ' ').toStdString());
    }

    void theLocaleSettlesWhatIsTooShortToTell() {
        const std::string name = encoded("ім", "CP1251");
        QCOMPARE(detectCodePage(name, {.dos = false, .locale = "uk_UA"}), "CP1251");
        QCOMPARE(detectCodePage(encoded("שם", "CP862"), {.locale = "he_IL"}), "CP862");
    }

    void theEncodingCanBeOverridden() {
        Rig rig({.container = Container::Rar4,
                 .members = {{.name = encoded("Привет/мир", "CP866"), .host = Host::Dos}}});
        QCOMPARE(rig.open().nameEncoding(), "CP866");
        QCOMPARE(std::string(rig.open().withEncoding("cp437")->path(0)), "Åα¿óÑΓ/¼¿α");
        rig.options.encoding = "no such page";
        QCOMPARE(rig.openFailure("a.rar"), "unknown_encoding");
    }

    void commentsAreDecodedWithTheirBoxes() {
        const QString art = "╔═══════╗\r\n║ Grüße ║\r\n╚═══════╝";
        QCOMPARE(Rig({.container = Container::Rar14, .mainExtra = encoded(art, "CP437") + "\x1Ajunk"})
                     .open()
                     .comment(),
                 art.toStdString());
        const QString russian = "Спасибо, что скачали этот архив!";
        QCOMPARE(Rig({.container = Container::Rar4,
                      .members = {{.name = "CMT",
                                   .contents = encoded(russian, "CP1251"),
                                   .host = Host::Windows,
                                   .service = true}}})
                     .open()
                     .comment(),
                 russian.toStdString());
    }

    void hiddenCharactersAreMadeVisible() {
        QCOMPARE(visibleText("a\x1B[2J\n\xFF\xE2\x80\xAEü\xC2\x9B"), R"(a\x1b[2J\x0a\xff\u202eü\u009b)");
        QCOMPARE(visibleText("a\r\nb\tc\rd", Layout::KeepLines), "a\nb\tc\\x0dd");
        QCOMPARE(Wording().describe({.kind = ErrorKind::OtherFormat, .file = "{text}\a", .text = "ZIP"}),
                 "{text}\\x07 is in ZIP format, not a RAR archive.");
    }

    void globsMatch() {
        QVERIFY(globMatches("*.t?t", "dir/ä.txt") && globMatches("[a-cö]*[!x]", "öl") &&
                globMatches("a[", "a["));
        QVERIFY(!globMatches("*.txt", "a.txt.gz") && !globMatches("?", "") && !globMatches("[!a]", "a"));
        QVERIFY(!globMatches(QByteArray("*a").repeated(50).toStdString() + 'b', std::string(5000, 'a')));
    }

    void namesAreFitted() {
        const NameRules posix;
        const std::string shortened = posix.fit(QString(200, u'ä').toStdString() + ".txt", 12);
        QCOMPARE(shortened, QString(123, u'ä').toStdString() + " (12).txt");
        QCOMPARE(posix.fit("a.tar.gz", 2), "a (2).tar.gz");
        QCOMPARE(posix.fit("v1.2", 2, true), "v1.2 (2)");
        const NameRules wide{.countsCharacters = true};
        QVERIFY(wide.accepts(repeated("日", 255)) && !wide.accepts(repeated("😀", 128)) &&
                !wide.accepts("\xFF"));
        QCOMPARE(wide.fit(repeated("日", 300) + ".txt", 2), repeated("日", 247) + " (2).txt");
        QCOMPARE(wide.fit(repeated("😀", 200)), repeated("😀", 127));
        const NameRules windows{.windowsNames = true};
        QCOMPARE(windows.fit("a:b?\\."), "a_b___");
        QCOMPARE(windows.fit("Con.txt"), "_Con.txt");
        QVERIFY(windows.accepts("console.txt") && posix.accepts("a:b?"));
        for (const char* path : {"x/photos.part03.rar", "photos.r01", "photos.rar.001", "photos.cbr"})
            QCOMPARE(setNameOf(path), "photos");
    }

    void theMicroSignStaysItself() {
        for (const char* page : {"CP437", "CP850", "CP857", "CP862", "CP720"}) {
            QCOMPARE(CodePage(page).decode("10\xE6m"), "10\u00B5m");
            QCOMPARE(encoded("\u00B5", page), "\xE6");
        }
    }

    void aChosenEncodingMendsRawUnixNames() {
        const std::string mapped = "caf\uFFFE\uE0E9";
        const Blueprint blueprint{.members = {fileNamed(mapped), symlinkTo("soft", mapped),
                                              fileNamed("n\u00E9e"),
                                              linkTo(EntryType::HardLink, "hard", mapped, 1)}};
        Rig raw(blueprint);
        QVERIFY(raw.open().hasLegacyText());
        QCOMPARE(raw.listing(), "caf\xE9 soft n\u00E9e hard");
        Rig mended(blueprint);
        mended.options.encoding = "CP1252";
        QCOMPARE(mended.extract(), "");
        QCOMPARE(mended.extracted(),
                 (Files{{"caf\u00E9", "x"}, {"soft", "-> caf\u00E9"}, {"n\u00E9e", "x"}, {"hard", "x"}}));
    }

    void validUtf8MayBeChance() {
        const auto listed = [](const std::vector<std::string>& names, Host host) {
            Blueprint blueprint{.container = Container::Rar4};
            for (const std::string& name : names)
                blueprint.members.push_back({.name = name, .host = host});
            return Rig(blueprint).listing();
        };
        for (const char* name : {"QQ图片2017.jpg", "学习.doc", "目录.txt"})
            QCOMPARE(listed({encoded(name, "CP936")}, Host::Windows), name);
        QCOMPARE(listed({encoded("图片", "CP936"), encoded("新建文件夹", "CP936")}, Host::Windows),
                 "图片 新建文件夹");
        for (const char* name : {"é.txt", "Ąžuolų.txt", "Tiếng Việt", "да", "Cafe\u0301", "图片"}) {
            QCOMPARE(listed({name}, Host::Windows), name);
            QCOMPARE(listed({name}, Host::Unix), name);
        }
        QCOMPARE(listed({"ʃwa"}, Host::Unix), "ʃwa");
    }

    void aRepeatedWordIsNoFreshEvidence() {
        std::string names;
        for (int number = 1; number <= 12; ++number)
            names += encoded(QString("Лаба %1.rar\n").arg(number), "CP866");
        QCOMPARE(detectCodePage(names, {}), "CP866");
    }

    void aCapitalMayStartAWordInsideAName() {
        QCOMPARE(detectCodePage(encoded("Tarihİslemleri.java", "CP857"), {.locale = "tr_TR"}), "CP857");
    }

    void lettersDoNotJoinUpAsBoxesDo() {
        for (const bool dos : {true, false}) {
            const TextOrigin comment{.dos = dos, .mayHoldBoxes = true};
            QCOMPARE(detectCodePage(encoded("этот файл нужно прочитать перед установкой", "KOI8-R"), comment),
                     "KOI8-R");
            const char* const art = "┌──┬──┐\n│ab│cd│\n└──┴──┘\n░▒▓█▄▀";
            QCOMPARE(CodePage(detectCodePage(encoded(art, "CP437"), comment)).decode(encoded(art, "CP437")),
                     art);
        }
    }

    void decodingNamesAnswersACancel() {
        Rig rig({.container = Container::Rar4, .members = {{.name = encoded("мир", "CP866")}}});
        const Archive& archive = rig.open();
        rig.control.cancel();
        QVERIFY_THROWS_EXCEPTION(Failure, archive.withEncoding("CP437", rig.control));
    }
};

const bool textSuite = registerSuite<TextTest>();

} // namespace rarebit::testing

#include "text_test.moc"
