#include "tests/support/recovery_data.h"
#include "tests/ui/driver.h"
#include "ui/common/settings.h"

namespace rarebit::testing {

/// Many archives at once, from a file manager's menu or dropped together.
class SeriesTest : public WindowFixture {
    Q_OBJECT

    using enum ui::Batch::Verb;

    void putOne(const std::string& stem, const std::string& password = {}) const {
        put({.members = {{.name = stem + ".txt", .contents = stem, .password = password}}}, stem);
    }

    void putDamaged() const { put({.members = {{.name = "bad.txt", .contents = "x", .crc = 1}}}, "bad"); }

    void awaitFile(const std::string& name) const {
        waitUntil([&] { return QFile::exists(m_scratch->qtPath(name)); }, name.c_str());
    }

private slots:
    void aSetCountsOnceWhateverItsFilesAreCalled() {
        Blueprint set = twoFiles();
        set.bytesPerVolume = 1;
        const std::vector<std::string> volumes = assembleVolumes(set);
        m_scratch->write({{"set.part1.rar", volumes[0]},
                          {"set.part2.rar", volumes[1]},
                          {"download.bin", volumes[2]},
                          {"set.part1.rev", rar5RecoveryVolumes(volumes, 1)[0]}});
        QCOMPARE(runBatch(ExtractHere, {"set.part1.rev", "set.part2.rar", "download.bin", "set.part1.rar",
                                        "set.part2.rar"}),
                 1);
        QCOMPARE(m_scratch->tree("set"), expectedTree(set.members));
        QCOMPARE(m_scratch->tree().size(), 8U);
    }

    void neitherAProblemNorAQuestionHoldsUpTheOthers() {
        putDamaged();
        putOne("locked", "p");
        putOne("locked2", "p");
        putOne("last");
        const int status =
            runBatch(ExtractHere, {"bad.rar", "locked.rar", "locked2.rar", "last.rar"}, [this] {
                awaitFile("last.txt");
                QVERIFY(!isShowing("outcomeDialog") && !isShowing("summaryDialog"));
                typeInto("passwordDialog", "password", "p\r");
                QCOMPARE(labelIn("summaryDialog", "heading"), "Extracted in full: 3 of 4 archives");
                QCOMPARE(tableRows("summaryDialog", "archives").first(), "bad.rar|1 file is damaged.");
                click("summaryDialog", "close");
            });
        QCOMPARE(status, 3);
        QCOMPARE(m_scratch->read("locked.txt") + m_scratch->read("locked2.txt"), "lockedlocked2"s);
    }

    void aRemedyFromTheSummaryChangesItsRowAndTheStatus() {
        putOne("locked", "p");
        putOne("plain");
        const int status = runBatch(ExtractHere, {"plain.rar", "locked.rar"}, [] {
            click("passwordDialog", "skip");
            click("summaryDialog", "details");
            click("outcomeDialog", "otherPassword");
            typeInto("passwordDialog", "password", "p\r");
            QTRY_COMPARE(labelIn("summaryDialog", "heading"), "2 archives were extracted");
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 0);
    }

    void oneDestinationAndOneAnswerToConflictsServeAll() {
        m_scratch->write({{"out/a.txt", "old"}, {"out/b.txt", "old"}});
        putOne("a");
        putOne("b");
        const int status = runBatch(ExtractTo, {"a.rar", "b.rar"}, [this] {
            chooseDestination("out");
            click("extractDialog", "extract");
            click("conflictDialog", "applyToAll");
            click("conflictDialog", "replace");
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 0);
        QCOMPARE(m_scratch->tree("out"), (Files{{"a.txt", "a"}, {"b.txt", "b"}}));
    }

    void aTestGivesOneSummaryAndEachReport() {
        putDamaged();
        putOne("a");
        const int status = runBatch(Test, {"a.rar", "bad.rar"}, [] {
            QCOMPARE(labelIn("summaryDialog", "heading"), "Found intact: 1 of 2 archives");
            click("summaryDialog", "details");
            QCOMPARE(labelIn("integrityDialog", "heading"), "The archive is damaged.");
            click("integrityDialog", "close");
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 3);
    }

    void oneCancelEndsThemAll() {
        put(slowWork(), "slow");
        putOne("a");
        const int status = runBatch(Test, {"slow.rar", "a.rar"}, [] {
            QCOMPARE(labelIn("progressDialog", "waiting"), "1 more to go");
            click("progressDialog", "cancel");
        });
        QCOMPARE(status, 255);
        QCOMPARE(runBatch(ExtractTo, {"a.rar"}, [] { click("extractDialog", "cancel"); }), 255);
    }

    void aCancelledPasswordIsNotAskedForEachVolume() {
        Blueprint set = twoFiles("p");
        set.headerPassword = "p";
        set.bytesPerVolume = 16;
        put(set);
        QCOMPARE(
            runBatch(ExtractHere, {"a.part1.rar", "a.part2.rar"}, [] { click("passwordDialog", "cancel"); }),
            255);
    }

    void archivesWithLikeNamesEachGetAFolder() {
        const ui::Paths names{"Saga.Part1.cbr", "Saga.Part2.cbr", "book.rar",
                              "book.cbr",       "x/photos.rar",   "y/photos.rar"};
        for (const std::string& name : names)
            m_scratch->write({{name, assemble({.members = {fileNamed("photos/page", name)}})}});
        const int status = runBatch(ExtractTo, names, [this] {
            typeInto("extractDialog", "destination", m_scratch->qtPath("out") + '\r');
            QCOMPARE(labelIn("summaryDialog", "heading"), "6 archives were extracted");
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 0);
        const ui::Paths folders{
            "Saga.Part1/photos", "Saga.Part2/photos", "book/photos", "book (2)/photos", "photos",
            "photos (2)"};
        for (size_t i = 0; i < names.size(); ++i)
            QCOMPARE(m_scratch->tree("out/" + folders[i]), (Files{{"page", names[i]}}));
    }

    void aCancelEndsOnlyOneOfTwoWithLikeNames() {
        for (const ui::Paths& names :
             {ui::Paths{"Saga.Part1.rar", "Saga.Part2.rar"}, ui::Paths{"book.rar", "book.cbr"}}) {
            const bool hidesHeaders = names[0] == "book.rar";
            m_scratch->write({{names[0], assemble({.members = twoFiles("p").members,
                                                   .headerPassword = hidesHeaders ? "p" : ""})},
                              {names[1], assemble({.members = {fileNamed("from " + names[1])}})}});
            const int status = runBatch(ExtractHere, names, [] {
                click("passwordDialog", "cancel");
                QCOMPARE(labelIn("summaryDialog", "heading"), "Extracted in full: 1 of 2 archives");
                click("summaryDialog", "close");
            });
            QCOMPARE(status, 255);
            QCOMPARE(m_scratch->read("from " + names[1]), "x"s);
        }
    }

    void aSecondDownloadOfASetIsAnotherArchive() {
        const std::vector<std::string> set =
            assembleVolumes({.members = {fileNamed("f", "12")}, .bytesPerVolume = 1});
        const std::vector<std::string> other =
            assembleVolumes({.members = {fileNamed("g", "345")}, .bytesPerVolume = 2});
        m_scratch->write(
            {{"a.part1.rar", other[0]}, {"a.part1 (1).rar", set[0]}, {"a.part2 (1).rar", set[1]}});
        QVERIFY(QFile::link("a.part1 (1).rar", m_scratch->qtPath("link.rar")));
        const int status =
            runBatch(ExtractHere, {"a.part1.rar", "link.rar", "a.part1 (1).rar", "a.part2 (1).rar"}, [] {
                click("volumeDialog", "cancel");
                QCOMPARE(labelIn("summaryDialog", "heading"), "Extracted in full: 1 of 2 archives");
                click("summaryDialog", "close");
            });
        QCOMPARE(status, 255);
    }

    void aFolderOfTheArchivesNameIsNotDoubled() {
        put({.members = {fileNamed("Album/song")}}, "album");
        put({.members = {fileNamed("Live/song")}}, "Live/Live");
        for (const char* name : {"album.rar", "Live/Live.rar"}) {
            runBatch(ExtractTo, {name}, [] {
                click("extractDialog", "extract");
                click("outcomeDialog", "close");
            });
        }
        QCOMPARE(m_scratch->read("Album/song") + m_scratch->read("Live/song"), "xx"s);
    }

    void aRepairLeavesTheStatusOfWhatWasAsked() {
        const std::vector<std::string> volumes =
            assembleVolumes({.members = {fileNamed("f", "abc")}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", volumes[0]},
                          {"a.part3.rar", volumes[2]},
                          {"a.part1.rev", rar5RecoveryVolumes(volumes, 1)[0]}});
        const auto repair = [] {
            click("repairDialog", "accept");
            QCOMPARE(labelIn("outcomeDialog", "heading"), "The archive was repaired");
            click("outcomeDialog", "close");
        };
        QCOMPARE(runBatch(ExtractHere, {"a.part1.rar"},
                          [&] {
                              click("volumeDialog", "repair");
                              repair();
                          }),
                 6);
        QDir(m_scratch->qtPath("a (repaired)")).removeRecursively();
        QCOMPARE(runBatch(Test, {"a.part1.rar"},
                          [&] {
                              click("volumeDialog", "skip");
                              click("integrityDialog", "repair");
                              repair();
                          }),
                 6);
    }

    void archivesDroppedTogetherAreOneBatch() {
        putOne("a");
        putOne("b\xE9");
        openWindow({});
        dropOnWindow(ui::fileUrl(m_scratch->path("a.rar")) + "\r\n" +
                     ui::fileUrl(m_scratch->path("b\xE9.rar")) + "\r\n");
        click("manyDialog", "extractTo");
        click("extractDialog", "extract");
        QCOMPARE(labelIn("noticeBanner", "message"), "2 archives were extracted");
        QVERIFY(m_scratch->tree("a").size() == 1 && m_scratch->tree("b\xE9").size() == 1);
    }

    void theFolderIsShownOnceForAll() {
        ui::settings::openWhenDone.set(true);
        for (const char* stem : {"a", "b", "c"})
            putOne(stem);
        QCOMPARE(runBatch(ExtractTo, {"a.rar", "b.rar", "c.rar"}, [] { click("extractDialog", "extract"); }),
                 0);
        QCOMPARE(m_scratch->read("c/c.txt"), "c"s);
        QTRY_COMPARE(launched(), QStringList(m_scratch->qtPath()));
    }
};

const bool seriesSuite = registerSuite<SeriesTest>();

} // namespace rarebit::testing

#include "series_test.moc"
