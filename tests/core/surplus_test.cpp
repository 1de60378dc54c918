#include "core/report/properties.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// What a file holds besides the entries.
class SurplusTest : public QObject {
    Q_OBJECT

    /// In front, behind, in unknown blocks; and the streams.
    static QString surplusIn(const Files& files) {
        Rig rig(files);
        Collector json;
        writePropertiesJson(rig.open(), json);
        const QJsonObject info = QJsonDocument::fromJson(QByteArray::fromStdString(json.bytes)).object();
        QStringList counts;
        for (const char* key : {"leading_data_size", "trailing_data_size", "unknown_data_size", "streams"})
            counts << QString::number(info[key].toInt(-1));
        return counts.join(' ');
    }

    static QString surplusIn(const std::string& bytes) { return surplusIn(Files{{"a.rar", bytes}}); }

private slots:
    void whatStandsAroundTheArchiveCounts() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string archive = assemble({.container = container, .members = {fileNamed("f")}});
            QCOMPARE(surplusIn(archive), "0 0 0 0");
            QCOMPARE(surplusIn("\xFF\xD8 picture" + archive + "tail"), "10 4 0 0");
            QCOMPARE(surplusIn(archive + archive), QString("0 %1 0 0").arg(archive.size()));
            QCOMPARE(surplusIn(archive + std::string(200'000, '\0') + 'x'), "0 200001 0 0");
        }
    }

    void paddingAndProgramsAreNothing() {
        const std::string archive = assemble({.members = {fileNamed("f")}});
        for (const char filler : {'\0', '\xFF', '\x1A'})
            QCOMPARE(surplusIn(std::string(512, filler) + archive + std::string(200'000, filler)), "0 0 0 0");
        QCOMPARE(surplusIn("\177ELF program" + archive), "0 0 0 0");

        const std::string certificate = "certificate";
        std::string program = "MZ" + std::string(0x3A, '\0') + le32(0x40) + "PE" + std::string(150, '\0');
        program += le32(program.size() + 8 + archive.size()) + le32(certificate.size());
        QCOMPARE(surplusIn(program + archive + certificate), "0 0 0 0");
        QCOMPARE(surplusIn(program + archive + certificate + "more"), "0 15 0 0");
    }

    void whatLiesBehindAProgramsEndCounts() {
        const Scratch scratch;
        QVERIFY(QFile::copy("/bin/true", scratch.qtPath("program")));
        const std::string archive = assemble({.members = {fileNamed("f")}});
        QCOMPARE(surplusIn(scratch.read("program") + archive), "0 0 0 0");
        QCOMPARE(surplusIn(scratch.read("program") + "picture" + archive), "7 0 0 0");
    }

    void soDoesSlackInAStoredEntry() {
        QCOMPARE(surplusIn(assemble({.members = {{.name = "f", .contents = "abc and more", .size = 3}}})),
                 "0 0 9 0");
    }

    void aPictureIsNoSelfExtractor() {
        Rig rig(Files{{"a.rar", "picture" + assemble({.members = {fileNamed("f")}})}});
        Collector text;
        writePropertiesText(rig.open(), text);
        QVERIFY(text.bytes.find("Self-extractor:         0 B") != std::string::npos);
        QVERIFY(text.bytes.find("Other data in front:    7 B") != std::string::npos);
    }

    void blocksThatNoEntryTakesCount() {
        const Member stream{
            .name = "STM", .contents = "zone", .service = true, .extra = extraRecord(7, ":z")};
        QCOMPARE(surplusIn(assemble({.members = {stream,
                                                 fileNamed("f"),
                                                 stream,
                                                 {.name = "CMT", .contents = "words", .service = true},
                                                 {.name = "NEW", .contents = "1234567", .service = true}}})),
                 "0 0 7 2");
    }

    void aPieceBehindTheEndIsAnotherFile() {
        const std::string archive = assemble({.members = {fileNamed("f")}});
        QCOMPARE(surplusIn(Files{{"a.001", archive.substr(0, 20)},
                                 {"a.002", archive.substr(20) + "12"},
                                 {"a.003", "other"}}),
                 "0 2 0 0");
    }
};

const bool surplusSuite = registerSuite<SurplusTest>();

} // namespace rarebit::testing

#include "surplus_test.moc"
