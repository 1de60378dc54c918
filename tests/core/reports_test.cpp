#include "core/report/entry_facts.h"
#include "core/report/integrity_export.h"
#include "core/report/listing.h"
#include "core/report/properties.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// What listings, properties and exported reports say.
class ReportsTest : public QObject {
    Q_OBJECT

    static QString written(const std::function<void(Sink&)>& write) {
        StringSink sink(MiB);
        write(sink);
        return QString::fromStdString(sink.take());
    }

    static QJsonObject parsed(const QString& text) { return QJsonDocument::fromJson(text.toUtf8()).object(); }

    static Blueprint variety() {
        Blueprint blueprint{.members = compressedRun(Codec::Rar50, {{literals("abcd")}, {match(4, 4)}}),
                            .paritySlices = 1};
        blueprint.members.insert(blueprint.members.end(),
                                 {folder("d"),
                                  symlinkTo("s", "d"),
                                  linkTo(EntryType::HardLink, "h", "0", 4),
                                  linkTo(EntryType::Copy, "c", "0", 4),
                                  {.name = "locked", .contents = "x", .password = "p", .host = Host::Windows},
                                  {.name = "piped", .contents = "x", .sizeUnknown = true},
                                  {.name = "CMT", .contents = "hi\n", .service = true}});
        return blueprint;
    }

    /// The first file is damaged, the second is sound, and the third's last volume is missing.
    static Files brokenSet() {
        Files files = assembleFiles({.members = {fileNamed("bad", "marker"), fileNamed("good"),
                                                 fileNamed("cut", randomBytes(1, 250))},
                                     .bytesPerVolume = 100});
        files["a.part1.rar"] = flippedAt(files["a.part1.rar"], "marker");
        files.erase("a.part3.rar");
        return files;
    }

private slots:
    void attributesAreSpelledAsOnTheirSystem() {
        const auto textOf = [](u32 attributes, Host host = Host::Unix) {
            return attributesText(
                Rig({.members = {{.name = "f", .host = host, .attributes = attributes}}}).open().entry(0));
        };
        QCOMPARE(textOf(0107755), "-rwsr-sr-t");
        QCOMPARE(textOf(0107644), "-rwSr-Sr-T");
        QCOMPARE(textOf(0x25, Host::Windows), "R.S.A");
    }

    void theTextListingMarksEachKind() {
        Rig rig(variety());
        std::vector<bool> selected(rig.open().size(), true);
        selected[1] = false;
        const QStringList lines =
            written([&](Sink& sink) { writeListingText(rig.open(), selected, sink); }).split('\n');
        QVERIFY(lines[2].startsWith("drwx") && lines[2].endsWith("  d/"));
        QVERIFY(lines[3].startsWith("lrw") && lines[3].endsWith("  s -> d"));
        QVERIFY(lines[4].endsWith("  h == 0"));
        QVERIFY(lines[6].endsWith(" *locked"));
        QCOMPARE(lines[7].simplified().section(' ', 1, 2), "? 1");
    }

    void aLongListingComesInPiecesAndWhole() {
        Rig rig({.members = std::vector(2000, fileNamed("name"))});
        QCOMPARE(written([&](Sink& sink) {
                     writeListingText(rig.open(), std::vector(2000, true), sink);
                 }).count("  name\n"),
                 2000);
    }

    void theJsonListingHasOnlyTheFieldsThatApply() {
        Rig rig(variety());
        const QJsonValue entries =
            parsed(written([&](Sink& sink) {
                writeListingJson(rig.open(), std::vector(rig.open().size(), true), sink);
            })).value("entries");
        QVERIFY(entries[0]["solid"] == false && entries[1]["solid"] == true);
        QCOMPARE(entries[1]["dictionary_size"], 4 << 20);
        QVERIFY(entries[2]["method"].isUndefined() && entries[2]["link_target"].isUndefined());
        QCOMPARE(entries[3]["link_target"], "d");
        QCOMPARE(entries[6]["cipher"], "AES-256");
        QVERIFY(entries[7]["size"].isNull());
    }

    void theJsonListingNamesWhatIsMissing() {
        Rig rig(brokenSet());
        const QJsonObject listing =
            parsed(written([&](Sink& sink) { writeListingJson(rig.open(), std::vector(3, true), sink); }));
        const QJsonValue cut = listing["entries"][2];
        QVERIFY(cut["incomplete"] == true && cut["last_volume"] == 2 && cut["checksum"].isUndefined());
        QCOMPARE(listing["problems"][0]["code"], "missing_volume");
        QCOMPARE(parsed(written([&](Sink& sink) {
                     writePropertiesJson(rig.open(), sink);
                 })).value("missing_volumes"),
                 1);
    }

    void propertiesSumUpTheEntries() {
        Rig rig(variety());
        const QString text = written([&](Sink& sink) { writePropertiesText(rig.open(), sink); });
        for (const char* part :
             {"Files: 5 Folders: 1 Links: 2", "Solid: yes", "Dictionary: 4.0 MiB (4194304 bytes)",
              "Host system: Unix, Windows", "Encryption: AES-256", "Recovery record: yes"})
            QVERIFY2(text.simplified().contains(part), qPrintable(text));
        QVERIFY(text.endsWith("\nComment:\nhi\n"));
        Rig empty(Blueprint{});
        QVERIFY(!written([&](Sink& sink) {
                     writePropertiesText(empty.open(), sink);
                 }).contains("Version needed"));
    }

    void everyExportNamesEntryCauseAndVolume() {
        Rig rig(brokenSet());
        const IntegrityReport integrity = checkIntegrity(rig.select(), rig.job);
        const Wording english;

        const QStringList lines =
            written([&](Sink& sink) { writeIntegrityText(integrity, english, sink); }).split('\n');
        QVERIFY(lines[3].contains("a.part3.rar"));
        QVERIFY(lines[5].endsWith("\tbad") && lines[6].endsWith("(a.part1.rar)") &&
                lines[7].endsWith("\tgood"));

        const QJsonObject json = parsed(written([&](Sink& sink) { writeIntegrityJson(integrity, sink); }));
        QCOMPARE(json["failed"], 2);
        QCOMPARE(json["entries"][0]["volume"], "a.part1.rar");
        QVERIFY(json["entries"][0]["stored_checksum"] != json["entries"][0]["computed_checksum"]);
        QCOMPARE(json["entries"][2]["code"], "missing_volume");

        const QStringList rows =
            written([&](Sink& sink) { writeIntegrityCsv(integrity, english, sink); }).split("\r\n");
        QVERIFY(rows[1].startsWith(R"("","missing_volume","a.part3.rar","","",)"));
        QCOMPARE(rows[2].section(',', 3, 3), '"' + json["entries"][0]["stored_checksum"].toString() + '"');
    }
};

const bool reportsSuite = registerSuite<ReportsTest>();

} // namespace rarebit::testing

#include "reports_test.moc"
