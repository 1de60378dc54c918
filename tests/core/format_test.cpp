#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/report/listing.h"
#include "core/report/properties.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

class FormatTest : public QObject {
    Q_OBJECT

    static QJsonObject listed(const Archive& archive, int row = 0) {
        StringSink sink(MiB);
        writeListingJson(archive, std::vector<bool>(archive.size(), true), sink);
        return QJsonDocument::fromJson(QByteArray::fromStdString(sink.take()))["entries"][row].toObject();
    }

    static QJsonObject infoOf(const Archive& archive) {
        StringSink sink(MiB);
        writePropertiesJson(archive, sink);
        return QJsonDocument::fromJson(QByteArray::fromStdString(sink.take())).object();
    }

    static std::string failureOf(const std::string& bytes) {
        return Rig(Files{{"a.rar", bytes}}).openFailure();
    }

private slots:
    void rar5RecordsAreRead() {
        const std::string times = extraRecord(3, vint(0x1F) + le32(4'000'000'000) + le32(20) + le32(30) +
                                                     le32(123'456'789) + le32(5) + le32(1'000'000'000));
        const std::string owner = extraRecord(6, vint(15) + "\3ann\5staff" + vint(1000) + vint(50));
        Rig rig({.members = {{.name = "f",
                              .contents = "x",
                              .extra = extraRecord(99, "unknown") + times +
                                       extraRecord(4, vint(0) + vint(2)) + owner},
                             {.name = "STM",
                              .contents = "zone",
                              .service = true,
                              .extra = extraRecord(7, ":Zone.Identifier")},
                             {.name = "ACL", .service = true},
                             {.name = "NEW", .contents = "skipped", .service = true}},
                 .mainExtra = extraRecord(2, vint(15) + "\5a.rar" + le64(1'500'000'000'000'000'007))});
        const QJsonObject entry = listed(rig.open());
        QCOMPARE(entry["path"], "f;2");
        QCOMPARE(entry["modified"], "2096-10-02T07:06:40.123456789Z");
        QCOMPARE(entry["created"], "1970-01-01T00:00:20.000000005Z");
        QCOMPARE(entry["accessed"], "1970-01-01T00:00:30Z");
        QCOMPARE(entry["owner"],
                 (QJsonObject{{"user", "ann"}, {"group", "staff"}, {"uid", 1000}, {"gid", 50}}));
        QCOMPARE(entry["streams"][0], (QJsonObject{{"name", ":Zone.Identifier"}, {"size", 4}}));
        QCOMPARE(entry["acl"], true);
        QCOMPARE(entry["checksum"], "8cdc1683");
        QCOMPARE(infoOf(rig.open())["original_name"], "a.rar");
        QCOMPARE(infoOf(rig.open())["created"], "2017-07-14T02:40:00.000000007Z");
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), (Files{{"f;2", "x"}}));
    }

    void mappedUnixBytesAreRestored() {
        Rig rig({.members = {{.name = "\uFFFEcaf\uE0E9"}}});
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), (Files{{"caf\xE9", ""}}));
        QCOMPARE(listed(rig.open())["path"], "caf\uFFFD");
    }

    void rar4NamesTimesAndSubBlocksAreRead() {
        const std::string comment = "note";
        const std::string commentFields = "\x75" + le16(0) + le16(13 + comment.size()) +
                                          le16(comment.size()) + "\x14\x30" + le16(crc32(asBytes(comment)));
        Rig rig({.container = Container::Rar4,
                 .members = {{.name = QByteArray::fromHex("E2A5E1E22E74787400045F4235806002").toStdString(),
                              .extra = le16(0xF000) + "\xAB\x3A\x89" + le16(crc32(asBytes(commentFields))) +
                                       commentFields + comment,
                              .flags = 0x1208},
                             {.name = "UOW", .service = true, .extra = "ann\0staff"s},
                             {.name = "STM", .contents = "ab", .service = true, .extra = ":\0s\0"s},
                             {.name = "AV", .service = true}}});
        const QJsonObject entry = listed(rig.open());
        QCOMPARE(entry["path"], "тест.txt");
        QCOMPARE(entry["modified"], "2020-09-13T12:26:41.899345100");
        QCOMPARE(entry["comment"], "note");
        QCOMPARE(entry["owner"]["group"], "staff");
        QCOMPARE(entry["streams"][0]["name"], ":s");
        QCOMPARE(infoOf(rig.open())["authenticity"], true);
    }

    void unknownBlocksAreSkipped() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            std::string bytes =
                assemble({.container = container, .members = {{.name = "f", .contents = "x"}}});
            bytes.insert(container == Container::Rar4 ? 20 : 16,
                         (container == Container::Rar4 ? rar4Block(0x60, 0x8000, le32(4))
                                                       : rar5Header(77, 0, "new", {}, 4)) +
                             "data");
            Rig rig(Files{{"a.rar", bytes + "a signature behind the end"}});
            QCOMPARE(rig.test(), "");
            QCOMPARE(rig.listing(), "f");
        }
    }

    void anUnknownMethodFailsOnlyItsEntry() {
        for (const Container container : {Container::Rar4, Container::Rar5})
            QCOMPARE(
                Rig({.container = container,
                     .members = {{.name = "new", .contents = "x", .codec = Codec::Unknown, .stream = "?"},
                                 {.name = "old", .contents = "y"}}})
                    .test(),
                "new:unsupported_method");
    }

    void selfExtractorsAreFoundPastFalseSignatures() {
        const std::string stub = "MZ" + std::string(26, ' ') + "RSFX" + randomBytes(1, 90'000) +
                                 "Rar!\x1A\x07\0 not a header Rar!\x1A\x07\x01\0 nor this"s;
        for (const Container container : {Container::Rar14, Container::Rar4, Container::Rar5}) {
            Rig rig(Files{{"setup.dat", stub + assemble({.container = container,
                                                         .members = {{.name = "f", .contents = "x"}}})}});
            QCOMPARE(rig.test(), "");
            QCOMPARE(infoOf(rig.open())["self_extractor_size"].toInteger(), static_cast<qint64>(stub.size()));
        }
    }

    void signaturesAreFoundAcrossPiecesAndUpToTheLimit() {
        const std::string archive = assemble({.members = {fileNamed("f")}});
        for (const size_t edge : {64 * KiB, limits::selfExtractorSize}) {
            for (size_t size = edge - 9; size <= edge; ++size)
                QCOMPARE(Rig(Files{{"a.exe", std::string(size, 'x') + archive}}).test(), "");
        }
        QCOMPARE(failureOf(std::string(limits::selfExtractorSize + 1, 'x') + archive), "not_rar");
    }

    void otherFilesAreNamedForWhatTheyAre() {
        QCOMPARE(failureOf(""), "empty_file");
        QCOMPARE(failureOf(std::string(5000, '\0')), "all_zeros");
        QCOMPARE(failureOf("\n<!DOCTYPE HTML><p>Not found"), "web_page");
        QCOMPARE(failureOf("7z\xBC\xAF\x27\x1C...."), "other_format");
        QCOMPARE(failureOf("PK\3\4" + assemble({})), "other_format");
        QCOMPARE(failureOf("Rar!\x1A\x07\x02........"), "newer_format");
        QCOMPARE(failureOf("Rar!\x1A"), "truncated");
        QCOMPARE(failureOf("just words"), "not_rar");
    }

    void snapshotsOnlyGrow() {
        Blueprint blueprint;
        for (int i = 0; i < 3000; ++i)
            blueprint.members.push_back({.name = std::to_string(i), .contents = std::string(5000, 'x')});
        Rig rig(blueprint);
        int reads = 0;
        rig.storage->onRead = [&](u64, size_t size) {
            QThread::msleep(++reads % 50 == 5 ? 100 : 0);
            return size;
        };
        std::vector<std::shared_ptr<const Archive>> snapshots;
        rig.options.onSnapshot = [&](std::shared_ptr<const Archive> snapshot) {
            snapshots.push_back(std::move(snapshot));
        };
        QCOMPARE(rig.open().size(), 3000U);
        QVERIFY(snapshots.size() >= 2 && snapshots[0]->size() < snapshots[1]->size() &&
                !snapshots[1]->info().complete);
        QCOMPARE(std::string(snapshots[1]->path(snapshots[1]->size() - 1)),
                 std::to_string(snapshots[1]->size() - 1));
    }
};

const bool formatSuite = registerSuite<FormatTest>();

} // namespace rarebit::testing

#include "format_test.moc"
