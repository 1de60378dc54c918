#include "tests/ui/driver.h"
#include "ui/common/settings.h"
#include "ui/dialogs/question_dialogs.h"
#include "ui/flows/batch.h"

#include <QComboBox>
#include <QProgressBar>

namespace rarebit::testing {

/// Extracting, testing and repairing, with every question on the way.
class JobsTest : public WindowFixture {
    Q_OBJECT

    static Blueprint twoFiles(const std::string& password = {}) {
        return {.members = {{.name = "d/one", .contents = "1", .password = password},
                            {.name = "two", .contents = "22", .password = password}}};
    }

    /// Work that lasts as long as a test needs it to, on any machine, and that writes little.
    static Blueprint slowWork() {
        Blueprint blueprint{.members = {{.name = "first", .contents = "x"}}};
        std::vector<Member> run(400, longFile("skipped", GiB));
        for (Member& member : run)
            member.solid = true;
        run.push_back(compressedRun(Codec::Rar50, {{literals("end")}})[0]);
        run.back().solid = true;
        blueprint.members.insert(blueprint.members.end(), run.begin(), run.end());
        return blueprint;
    }

    void extractToOut() const {
        trigger("extractTo");
        typeInto("extractDialog", "destination", m_scratch->qtPath("out"));
        click("extractDialog", "extract");
    }

    int runBatch(
        ui::Batch::Action action, const QStringList& names,
        const std::function<void()>& interact = [] {}) const {
        QStringList paths;
        for (const QString& name : names)
            paths << m_scratch->qtPath(name.toStdString());
        ui::Batch batch(action, paths);
        QSignalSpy finished(&batch, &ui::Batch::finished);
        batch.start();
        interact();
        waitUntil([&] { return !finished.isEmpty(); }, "the end of the batch");
        return finished[0][0].toInt();
    }

private slots:
    void extractHereMakesOneNewItemWithoutADialog() {
        browse(twoFiles());
        trigger("extractHere");
        QCOMPARE(labelIn("noticeBanner", "message"), "Extracted to " + m_scratch->qtPath("a"));
        QCOMPARE(m_scratch->tree("a"), expectedTree(twoFiles().members));
        click("noticeBanner", "showInFolder");
        QCOMPARE(m_launched, QStringList(m_scratch->qtPath()));
    }

    void extractToFollowsAndRemembersItsOptions() {
        browse(twoFiles());
        select({"d"});
        trigger("extractTo");
        QVERIFY(await<QAbstractButton>("selectionOnly")->isChecked());
        click("extractDialog", "keepPaths");
        click("extractDialog", "openWhenDone");
        m_scratch->write({{"out", "/"}});
        click("extractDialog", "browse");
        pickInFileChooser(m_scratch->qtPath("out"));
        click("extractDialog", "extract");
        QTRY_COMPARE(m_launched, QStringList(m_scratch->qtPath("out")));
        QCOMPARE(m_scratch->tree("out"), (Files{{"one", "1"}}));
        trigger("extractTo");
        QVERIFY(!await<QAbstractButton>("keepPaths")->isChecked() &&
                await<QComboBox>("destination")->findText(m_scratch->qtPath("out")) >= 0);
    }

    void conflictsShowBothFiles() {
        m_scratch->write({{"out/d/one", "old"}, {"out/two", "older"}});
        browse(twoFiles());
        extractToOut();
        QCOMPARE(labelIn("conflictDialog", "existingSize") + labelIn("conflictDialog", "newSize") +
                     labelIn("conflictDialog", "newTime"),
                 "5 B2 B2020-09-13 12:26:40");
        click("conflictDialog", "keepBoth");
        click("conflictDialog", "skip");
        QVERIFY(tableRows("outcomeDialog", "problems").contains("two|Saved as two (2)."));
        click("outcomeDialog", "close");
        extractToOut();
        click("conflictDialog", "applyToAll");
        click("conflictDialog", "replace");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"),
                 (Files{{"d", "/"}, {"d/one", "1"}, {"two", "22"}, {"two (2)", "22"}}));
    }

    void aPasswordIsAskedOnceAndTriedOnTheNextArchive() {
        browse(twoFiles("sesame"));
        extractToOut();
        QVERIFY(labelIn("passwordDialog", "heading").endsWith("a.rar") && !isShowing("complaint"));
        awaitWidget("passwordDialog")->findChild<QAction*>("reveal")->trigger();
        QCOMPARE(await<QLineEdit>("password")->echoMode(), QLineEdit::Normal);
        typeInto("passwordDialog", "password", "guess\r");
        QCOMPARE(await<QLabel>("complaint")->text(), "The password is wrong.");
        typeInto("passwordDialog", "password", "sesame\r");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"), expectedTree(twoFiles().members));

        Blueprint hidden = twoFiles("sesame");
        hidden.headerPassword = "sesame";
        browse(hidden);
        QCOMPARE(rows(), "d two");
    }

    void skippingOrCancellingAPassword() {
        Blueprint blueprint = twoFiles("p");
        blueprint.members[1].password.clear();
        browse(blueprint);
        extractToOut();
        click("passwordDialog", "skip");
        QCOMPARE(tableRows("outcomeDialog", "problems"), QStringList("d/one|A password is needed."));
        QCOMPARE(m_scratch->tree("out"), (Files{{"two", "22"}}));

        put({.headerPassword = "p"}, "hidden");
        openWindow("hidden.rar");
        click("passwordDialog", "cancel");
        awaitWidget("welcomePage", m_window);
    }

    void aMissingVolumeCanBeRetriedLocatedOrSkipped() {
        Files files = assembleFiles({.members = {{.name = "f", .contents = "abcd"}}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}, {"far/a.part3.rar", files["a.part3.rar"]}});
        openWindow("a.part1.rar");
        QCOMPARE(labelIn("volumeDialog", "heading"), "The volume a.part2.rar is missing.");
        m_scratch->write({{"a.part2.rar", files["a.part2.rar"]}});
        click("volumeDialog", "retry");
        click("volumeDialog", "locate");
        pickInFileChooser(m_scratch->qtPath("far/a.part3.rar"));
        click("volumeDialog", "skip");
        QCOMPARE(labelIn("problemBanner", "message"), "The volume a.part4.rar is missing.");
        QTRY_COMPARE(rows(), "f");
    }

    void aLargeDictionaryAsks() {
        Member vast = compressedRun(Codec::Rar70, {{literals("x")}})[0];
        vast.dictionaryLog2 = 36;
        vast.size = 64 * GiB;
        if (availableMemory() / 2 >= 64 * GiB)
            QSKIP("No dictionary is large for this machine.");
        browse({.members = {vast}});
        trigger("test");
        QCOMPARE(labelIn("memoryDialog", "heading"), "Unpacking needs 64.0 GiB of memory");
        click("memoryDialog", "skip");
        QVERIFY(tableRows("integrityDialog", "results")[0].contains("the limit is"));
        click("integrityDialog", "close");
        trigger("test");
        click("memoryDialog", "goOn");
        QVERIFY(!tableRows("integrityDialog", "results")[0].contains("the limit is"));
    }

    void progressPausesAndCancels() {
        browse(slowWork());
        select({"first", "0"});
        extractToOut();
        QTRY_VERIFY(labelIn("progressDialog", "figures").endsWith(" left"));
        QCOMPARE(labelIn("progressDialog", "entryName"), "skipped");
        click("progressDialog", "pause");
        QTRY_VERIFY(labelIn("progressDialog", "figures").endsWith("paused"));
        QTest::qWait(300);
        const QString figures = labelIn("progressDialog", "figures");
        QTest::qWait(400);
        QCOMPARE(labelIn("progressDialog", "figures"), figures);
        click("progressDialog", "cancel");
        QTRY_VERIFY(!isShowing("progressDialog"));
        QCOMPARE(m_scratch->tree("out"), (Files{{"first", "x"}}));
        QVERIFY(!isShowing("outcomeDialog"));
    }

    void closingDuringAJobAsks() {
        browse(slowWork());
        trigger("test");
        m_window->close();
        click("closeDialog", "cancel");
        awaitWidget("progressDialog");
        m_window->close();
        click("closeDialog", "accept");
        QTRY_VERIFY(!m_window);
        QTRY_COMPARE(ui::workerPool().activeThreadCount(), 0);
    }

    void theIntegrityReportFiltersAndSaves() {
        Blueprint blueprint = twoFiles();
        blueprint.members[1].crc = 0xAB;
        browse(blueprint);
        trigger("test");
        QCOMPARE(labelIn("integrityDialog", "heading"), "The archive is damaged.");
        QCOMPARE(
            tableRows("integrityDialog", "results"),
            QStringList(
                "two|Checksum mismatch|The checksum does not match: stored 000000ab, computed 647e170e."));
        click("integrityDialog", "problemsOnly");
        QCOMPARE(tableRows("integrityDialog", "results").first(), "d/one|Intact|");
        for (const auto& [suffix, expected] : Files{{"txt", "Checksum mismatch\ttwo"},
                                                    {"json", "\"verdict\": \"damaged\""},
                                                    {"csv", "\"two\",\"checksum_mismatch\""}}) {
            awaitWidget("integrityDialog")
                ->findChild<QAction*>(QString::fromStdString("save-" + suffix))
                ->trigger();
            pickInFileChooser(m_scratch->qtPath("report"));
            const std::string name = "report." + suffix;
            QTRY_VERIFY(QFile::exists(m_scratch->qtPath(name)));
            QVERIFY(m_scratch->read(name).find(expected) != std::string::npos);
        }
    }

    void damageThatCanBeMendedOffersRepair() {
        const std::string whole =
            assemble({.members = {{.name = "file", .contents = randomBytes(1, 5000)}}, .paritySlices = 1});
        m_scratch->write({{"a.rar", flippedAt(whole, "file")}, {"b.rar", flipped(whole, 3000)}});
        openWindow("a.rar");
        click("problemBanner", "repairFromBanner");
        click("repairDialog", "repair");
        QCOMPARE(labelIn("outcomeDialog", "heading"), "The archive was repaired");
        QCOMPARE(m_scratch->read("a (repaired)/a.rar"), whole);
        click("outcomeDialog", "close");

        openWindow("b.rar");
        trigger("extractHere");
        click("outcomeDialog", "repair");
        click("repairDialog", "cancel");
        trigger("test");
        click("integrityDialog", "repair");
        click("repairDialog", "repair");
        click("outcomeDialog", "openCopy");
        QTRY_COMPARE(ui::settings::recentArchives.get().first(), m_scratch->qtPath("b (repaired)/b.rar"));
    }

    void batchesCountASetOnceAndEndWithItsStatus() {
        Blueprint set = twoFiles();
        set.bytesPerVolume = 1;
        put(set, "set");
        put({.members = {{.name = "bad", .contents = "x", .crc = 1}}}, "bad");
        QCOMPARE(
            runBatch(ui::Batch::Action::ExtractHere, {"set.part2.rar", "set.part1.rar", "set.part3.rar"}), 0);
        QCOMPARE(m_scratch->tree("set"), expectedTree(set.members));
        QVERIFY(!QFile::exists(m_scratch->qtPath("set (2)")));

        QCOMPARE(runBatch(ui::Batch::Action::ExtractTo, {"set.part1.rar"},
                          [] {
                              typeInto("extractDialog", "destination", "relative");
                              click("extractDialog", "extract");
                              click("outcomeDialog", "close");
                          }),
                 0);
        QCOMPARE(m_scratch->tree("relative"), expectedTree(set.members));
        QCOMPARE(runBatch(ui::Batch::Action::Test, {"bad.rar", "set.part1.rar"},
                          [] {
                              click("integrityDialog", "close");
                              click("integrityDialog", "close");
                          }),
                 3);
    }

    void theProgramExitsByItselfAfterExtractHere() {
        put(twoFiles());
        const QString program = QCoreApplication::applicationDirPath() + "/rarebit";
        QCOMPARE(QProcess::execute(program, {"--extract-here", m_scratch->qtPath("a.rar")}), 0);
        QCOMPARE(m_scratch->tree("a"), expectedTree(twoFiles().members));
        QCOMPARE(QProcess::execute(program, {"--extract-here"}), 7);
        QProcess help;
        help.start(program, {"--help-all"});
        QVERIFY(help.waitForFinished() && help.readAllStandardOutput().contains("--extract-to"));
    }

    void terminationCleansUp() {
        put(twoFiles("p"));
        QProcess program;
        program.start(QCoreApplication::applicationDirPath() + "/rarebit",
                      {"--extract-here", m_scratch->qtPath("a.rar")});
        QTRY_VERIFY(QFile::exists(m_scratch->qtPath("a")));
        program.terminate();
        QVERIFY(program.waitForFinished() && program.exitStatus() == QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 255);
        QCOMPARE(m_scratch->tree().size(), 1U);
    }
};

const bool jobsSuite = registerSuite<JobsTest>();

} // namespace rarebit::testing

#include "jobs_test.moc"
