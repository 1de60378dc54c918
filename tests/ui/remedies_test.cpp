#include "tests/support/recovery_data.h"
#include "tests/ui/driver.h"

#include <csignal>
#include <sys/resource.h>

namespace rarebit::testing {

/// What an outcome says, and what its buttons do.
class RemediesTest : public WindowFixture {
    Q_OBJECT

private slots:
    void problemsAreGroupedAndChecksumsAreUnderDetails() {
        Blueprint blueprint{.members = {folder("dir"), fileNamed("empty", ""), symlinkTo("link", "empty"),
                                        linkTo(EntryType::HardLink, "hard", "empty"),
                                        symlinkTo("out", "/etc")}};
        for (const char* name : {"a", "b", "c", "d", "e"})
            blueprint.members.push_back({.name = name, .contents = "x", .crc = 0xAB});
        browse(blueprint);
        trigger("extractHere");
        QCOMPARE(labelIn("outcomeDialog", "heading"), "3 of 9 files were extracted");
        QCOMPARE(causesIn("outcomeDialog"),
                 "5 files are damaged.|a, b, c and 2 more|"
                 "1 link was skipped, as it may lead outside the destination.|out");
        QVERIFY(!isShowing("problems") && !isShowing("repair"));
        click("outcomeDialog", "details");
        QVERIFY(tableRows("outcomeDialog", "problems")[1].startsWith(
            "a|The checksum does not match: stored 000000ab"));
    }

    void theArchivesOwnProblemsHaveItsName() {
        const std::string whole =
            assemble({.members = {fileNamed("a"), fileNamed("b", randomBytes(1, 500))}});
        m_scratch->write({{"a.rar", whole.substr(0, 300)}});
        openWindow("a.rar");
        trigger("extractHere");
        QCOMPARE(causesIn("outcomeDialog"), "a.rar is cut short. Its download may not have finished.|b");
        click("outcomeDialog", "details");
        QCOMPARE(tableRows("outcomeDialog", "problems").first(),
                 "a.rar|a.rar is cut short: it ends at byte 300.");

        m_scratch->write({{"a.rar", whole}});
        click("outcomeDialog", "tryAgain");
        QCOMPARE(labelIn("noticeBanner", "message"), "Extracted to " + m_scratch->qtPath("a"));
        QCOMPARE(m_scratch->tree("a"), (Files{{"a", "x"}, {"b", randomBytes(1, 500)}}));
    }

    void damagedFilesAreKeptBesideThoseAlreadyWritten() {
        Blueprint blueprint = twoFiles();
        blueprint.members[1].crc = 1;
        browse(blueprint);
        trigger("extractHere");
        click("outcomeDialog", "keepDamaged");
        QVERIFY(causesIn("outcomeDialog").contains("1 damaged file was kept") && !isShowing("keepDamaged"));
        QCOMPARE(m_scratch->tree("a"), expectedTree(blueprint.members));
    }

    void aMissingVolumeIsLocatedFromTheOutcome() {
        const Blueprint blueprint{.members = {fileNamed("a"), fileNamed("b", "123")}, .bytesPerVolume = 2};
        Files files = assembleFiles(blueprint);
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}, {"far/x.rar", files["a.part2.rar"]}});
        openWindow("a.part1.rar");
        click("volumeDialog", "skip");
        extractToOut();
        click("outcomeDialog", "locate");
        pickInFileChooser(m_scratch->qtPath("far/x.rar"));
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"), expectedTree(blueprint.members));
    }

    void theQuestionForAVolumeOffersRepair() {
        const std::vector<std::string> volumes =
            assembleVolumes({.members = {fileNamed("f", "abc")}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", volumes[0]},
                          {"a.part3.rar", volumes[2]},
                          {"a.part1.rev", rar5RecoveryVolumes(volumes, 1)[0]}});
        openWindow("a.part1.rar");
        click("volumeDialog", "repair");
        click("repairDialog", "accept");
        QVERIFY(labelIn("outcomeDialog", "explanation").startsWith("1 volume was rebuilt. The copy"));
        QCOMPARE(m_scratch->read("a (repaired)/a.part2.rar"), volumes[1]);
    }

    void aWriteErrorOffersAnotherFolder() {
        const Blueprint blueprint{.members = {fileNamed("big", randomBytes(1, 200'000))}};
        browse(blueprint);
        rlimit usual{};
        QVERIFY(getrlimit(RLIMIT_FSIZE, &usual) == 0 && std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
        const rlimit small{100'000, usual.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &small), 0);
        extractToOut();
        const QString heading = labelIn("outcomeDialog", "heading");
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &usual), 0);
        QCOMPARE(heading, "No file was extracted");
        click("outcomeDialog", "otherFolder");
        typeInto("folderDialog", "destination", "roomy\r");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("roomy"), expectedTree(blueprint.members));
    }

    void whatWasNotTestedIsNotCountedAsTested() {
        browse(twoFiles("p"));
        trigger("test");
        click("passwordDialog", "skip");
        QVERIFY(labelIn("integrityDialog", "explanation").startsWith("Found intact: 0 of 2 files."));
        click("integrityDialog", "otherPassword");
        typeInto("passwordDialog", "password", "p\r");
        QVERIFY(labelIn("integrityDialog", "explanation").startsWith("Found intact: 2 of 2 files."));
    }

    void anEmptyPlaceholderCanBeTriedAgain() {
        m_scratch->write({{"a.rar", ""}});
        openWindow("a.rar");
        awaitWidget("outcomeDialog");
        put(twoFiles());
        click("outcomeDialog", "tryAgain");
        awaitLoaded();
        QCOMPARE(rows(), "d two");
    }
};

const bool remediesSuite = registerSuite<RemediesTest>();

} // namespace rarebit::testing

#include "remedies_test.moc"
