#include "tests/support/recovery_data.h"
#include "tests/ui/driver.h"
#include "ui/common/settings.h"
#include "ui/desktop/trash.h"

namespace rarebit::testing {

/// Moving archives to the trash after their extraction.
class TrashTest : public WindowFixture {
    Q_OBJECT

    using enum ui::Batch::Verb;

    static QStringList trashed() { return QDir(QDir::home().filePath("Trash/files")).entryList(QDir::Files); }

    void acceptWithTrash() const {
        chooseDestination("out");
        QVERIFY(!await<QAbstractButton>("trash")->isChecked());
        click("extractDialog", "trash");
        click("extractDialog", "extract");
    }

    static QString whyKept() {
        return labelIn("outcomeDialog", "explanation").section("The archive was not moved to the trash. ", 1);
    }

private slots:
    void init() {
        WindowFixture::init();
        QDir(QDir::home().filePath("Trash")).removeRecursively();
    }

    void aSetGoesWithItsRecoveryVolumes() {
        Blueprint set = twoFiles();
        set.bytesPerVolume = 2;
        m_scratch->write(
            {{"a.part1.rev", rar5RecoveryVolumes(assembleVolumes(set), 1)[0]}, {"a.part2.rev", "another's"}});
        browse(set);
        trigger("extractTo");
        acceptWithTrash();
        QVERIFY(labelIn("noticeBanner", "message").endsWith("The archive was moved to the trash."));
        awaitWidget("welcomePage", m_window);
        QCOMPARE(trashed(), (QStringList{"a.part1.rar", "a.part1.rev", "a.part2.rar"}));
    }

    void theSummaryGivesEachArchivesFate() {
        ui::settings::conflictRule.set("replace");
        put({.members = {fileNamed("page", "one")}}, "first");
        put({.members = {fileNamed("page", "two")}}, "second");
        put({.members = {{.name = "bad", .contents = "x", .crc = 1}}}, "bad");
        m_scratch->write({{"tail.rar", assemble({.members = {fileNamed("f")}}) + "more"}});
        const int status = runBatch(ExtractTo, {"first.rar", "second.rar", "tail.rar", "bad.rar"}, [this] {
            acceptWithTrash();
            QStringList rows = tableRows("summaryDialog", "archives");
            QCOMPARE(
                rows.replaceInStrings(m_scratch->qtPath(), ""),
                (QStringList{"first.rar|Extracted to /out/page|Kept: page is no longer as it was extracted.",
                             "tail.rar|Extracted to /out/f|Kept: tail.rar holds 4 B of other data, which is "
                             "not extracted.",
                             "bad.rar|1 file is damaged.|Kept: Not all of it was extracted.",
                             "second.rar|Extracted to /out/page|Moved to the trash"}));
            // The only copy of the second's page is not replaced unasked.
            click("summaryDialog", "details");
            click("outcomeDialog", "tryAgain");
            click("conflictDialog", "keepBoth");
            QVERIFY(labelIn("outcomeDialog", "explanation").endsWith("The archive was moved to the trash."));
            click("outcomeDialog", "close");
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 3);
        QCOMPARE(trashed(), (QStringList{"first.rar", "second.rar"}));
        QCOMPARE(m_scratch->read("out/page") + m_scratch->read("out/page (2)"), "twoone"s);
    }

    void anArchiveThatWaitsItsTurnIsNotReplaced() {
        ui::settings::conflictRule.set("replace");
        put({.members = {fileNamed("b.part1.rar", "1"), fileNamed("b.part2.rar", "2")}}, "out/a");
        put({.members = {fileNamed("precious", "34")}, .bytesPerVolume = 1}, "out/b");
        const int status = runBatch(ExtractTo, {"out/a.rar", "out/b.part1.rar"}, [this] {
            acceptWithTrash();
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 1);
        QCOMPARE(m_scratch->tree("out"),
                 (Files{{"b.part1 (2).rar", "1"}, {"b.part2 (2).rar", "2"}, {"precious", "34"}}));
    }

    void aVolumeOfTwoSetsOfTheBatchStays() {
        const Files set = assembleFiles({.members = {fileNamed("f", "12")}, .bytesPerVolume = 1});
        m_scratch->write(set);
        m_scratch->write({{"a.part1 (1).rar", set.begin()->second}});
        ui::settings::conflictRule.set("keepBoth");
        runBatch(ExtractTo, {"a.part1 (1).rar", "a.part1.rar"}, [this] {
            acceptWithTrash();
            click("summaryDialog", "close");
        });
        QCOMPARE(trashed(), QStringList());
    }

    void anArchiveThatAWindowShowsStaysUntilThatCloses() {
        browse(twoFiles());
        const int status = runBatch(ExtractTo, {"a.rar"}, [this] {
            acceptWithTrash();
            QCOMPARE(whyKept(), "a.rar is in use by a window, a task or another program.");
            delete m_window;
            click("outcomeDialog", "tryAgain");
            QTRY_COMPARE(trashed(), QStringList("a.rar"));
            click("outcomeDialog", "close");
        });
        QCOMPARE(status, 0);
    }

    void soDoesOneThatAnotherProcessShows() {
        put(twoFiles());
        QProcess window;
        window.start(QCoreApplication::applicationDirPath() + "/rarebit", {m_scratch->qtPath("a.rar")});
        QTRY_VERIFY_WITH_TIMEOUT(!ui::settings::recentArchives.get().empty(), 30'000);
        const int status = runBatch(ExtractTo, {"a.rar"}, [this] {
            acceptWithTrash();
            QVERIFY(whyKept().startsWith("a.rar is in use"));
            click("outcomeDialog", "close");
        });
        window.terminate();
        QVERIFY(window.waitForFinished() && trashed().isEmpty());
        QCOMPARE(status, 1);
    }

    void aCancelledBatchTrashesNothing() {
        put(twoFiles());
        // Its long files are in the way, so they are only decoded.
        Blueprint slow = slowWork();
        for (size_t i = 1; i + 1 < slow.members.size(); ++i)
            m_scratch->write({{"out/" + (slow.members[i].name += std::to_string(i)), "x"}});
        put(slow, "slow");
        ui::settings::conflictRule.set("skip");
        const int status = runBatch(ExtractTo, {"a.rar", "slow.rar"}, [this] {
            acceptWithTrash();
            QTRY_COMPARE(labelIn("progressDialog", "heading"), "Extracting slow.rar");
            click("progressDialog", "cancel");
            QVERIFY(tableRows("summaryDialog", "archives").first().endsWith("|Kept: Cancelled."));
            click("summaryDialog", "close");
        });
        QCOMPARE(status, 255);
        QVERIFY(trashed().isEmpty());
    }

    void halfASetIsBroughtBack() {
        m_scratch->write(
            {{"elsewhere/a.part1.rar", "of another set"}, {"a.part1.rar", "1"}, {"a.part2.rar", "2"}});
        ui::moveAllToTrash({m_scratch->path("elsewhere/a.part1.rar")});
        const Files before = m_scratch->tree();
        QVERIFY_THROWS_EXCEPTION(
            Failure, ui::moveAllToTrash({m_scratch->path("a.part1.rar"), m_scratch->path("a.part2.rar"),
                                         m_scratch->path("absent")}));
        QCOMPARE(m_scratch->tree(), before);
        QCOMPARE(trashed(), QStringList("a.part1.rar"));
        QCOMPARE(QDir(QDir::home().filePath("Trash/info")).entryList(QDir::Files),
                 QStringList("a.part1.rar.trashinfo"));
    }
};

const bool trashSuite = registerSuite<TrashTest>();

} // namespace rarebit::testing

#include "trash_test.moc"
