#include "tests/ui/driver.h"
#include "ui/common/settings.h"
#include "ui/desktop/destinations.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QToolBar>

namespace rarebit::testing {

/// Extracting, testing and repairing, with every question on the way.
class JobsTest : public WindowFixture {
    Q_OBJECT

private slots:
    void extractHereMakesOneNewItemWithoutADialog() {
        browse(twoFiles());
        trigger("extractHere");
        QCOMPARE(labelIn("noticeBanner", "message"), "Extracted to " + m_scratch->qtPath("a"));
        QCOMPARE(m_scratch->tree("a"), expectedTree(twoFiles().members));
        click("noticeBanner", "showInFolder");
        QTRY_COMPARE(launched(), QStringList(m_scratch->qtPath()));
    }

    void extractToFollowsItsOptionsForOneJob() {
        browse(twoFiles());
        select({"d"});
        trigger("extractTo");
        QVERIFY(await<QAbstractButton>("selectionOnly")->isChecked());
        QCOMPARE(await<QAbstractButton>("extract")->text(), "&Extract Selection");
        QTRY_COMPARE(m_window->findChild<QAction*>("extractHere")->iconText(), "Extract All Here");
        click("extractDialog", "keepPaths");
        click("extractDialog", "keepBroken");
        await<QComboBox>("conflictRule")->setCurrentText("Replace");
        click("extractDialog", "openWhenDone");
        m_scratch->write({{"out", "/"}});
        click("extractDialog", "browse");
        pickInFileChooser(m_scratch->qtPath("out"));
        click("extractDialog", "extract");
        QTRY_COMPARE(launched(), QStringList(m_scratch->qtPath("out/a")));
        QCOMPARE(m_scratch->tree("out/a"), (Files{{"one", "1"}}));
        trigger("extractTo");
        QVERIFY(await<QAbstractButton>("keepPaths")->isChecked() &&
                !await<QAbstractButton>("keepBroken")->isChecked());
        QCOMPARE(await<QComboBox>("conflictRule")->currentText(), "Ask");
        QCOMPARE(await<QComboBox>("destination")->itemText(1), m_scratch->qtPath("out"));
        click("extractDialog", "closeWhenDone");
        click("extractDialog", "extract");
        QTRY_VERIFY(!m_window);
        QCOMPARE(m_scratch->read("a/d/one"), "1"s);
    }

    void pathsThatAreNotUtf8StayWhole() {
        put(twoFiles(), "caf\xE9/\xFC");
        openWindow("caf\xE9/\xFC.rar");
        trigger("extractTo");
        QTest::keyClick(awaitWidget("destination"), Qt::Key_End);
        QTest::keyClicks(awaitWidget("destination"), "/new\r");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("caf\xE9/new/\xFC"), expectedTree(twoFiles().members));
        QCOMPARE(ui::settings::recentArchives.get(), ui::Paths{m_scratch->path("caf\xE9/\xFC.rar")});
    }

    void aFolderThatTakesNoFilesLeadsToAnother() {
        m_scratch->write({{"out", "a file"}});
        browse(twoFiles());
        extractToOut();
        QCOMPARE(labelIn("folderDialog", "explanation"),
                 "Cannot write " + m_scratch->qtPath("out") + ": Not a directory.");
        typeInto("folderDialog", "destination", m_scratch->qtPath("other") + '\r');
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("other"), expectedTree(twoFiles().members));
        QVERIFY(QDir::home().mkpath("Downloads"));
        QCOMPARE(ui::writableFolderFor(m_scratch->path("out")),
                 QDir::home().filePath("Downloads").toStdString());
    }

    void aSecondClickStartsNothingMore() {
        browse(twoFiles());
        QWidget* const button =
            m_window->findChild<QToolBar*>()->widgetForAction(m_window->findChild<QAction*>("extractHere"));
        QTest::mouseClick(button, Qt::LeftButton);
        trigger("extractHere");
        awaitWidget("noticeBanner");
        QTest::mouseDClick(button, Qt::LeftButton);
        QTest::mouseRelease(button, Qt::LeftButton);
        QVERIFY(!m_window->queue().isWorking() && !QFile::exists(m_scratch->qtPath("a (2)")));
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
        QCOMPARE(labelIn("outcomeDialog", "heading"), "1 of 2 files were extracted");
        QCOMPARE(causesIn("outcomeDialog"), "Saved as two (2).|two|1 file was skipped, as it exists.|d/one");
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
        QCOMPARE(causesIn("outcomeDialog"), "A password is needed.|d/one");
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
        select({"first"});
        trigger("copy");
        awaitWidget("noticeBanner");
        select({"first", "0"});
        extractToOut();
        QVERIFY(!isShowing("noticeBanner"));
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
        QVERIFY(labelIn("noticeBanner", "message").startsWith("Cancelled. 1 of 2 files were extracted"));
    }

    void quittingAsksForThePausedJobOfAnyWindow() {
        browse(slowWork());
        const QPointer<ui::MainWindow> working = m_window;
        trigger("test");
        click("progressDialog", "pause");
        openWindow({});
        trigger("quit");
        click("closeDialog", "cancel");
        QTest::qWait(200);
        QVERIFY(m_window && working && labelIn("progressDialog", "figures").endsWith("paused"));
        trigger("quit");
        click("closeDialog", "accept");
        QTRY_VERIFY(!m_window && !working);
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
        click("problemBanner", "repair");
        click("repairDialog", "accept");
        QCOMPARE(labelIn("outcomeDialog", "explanation"),
                 "1 damaged block was mended. The copy is in " + m_scratch->qtPath("a (repaired)."));
        QCOMPARE(labelIn("outcomeDialog", "heading"), "The archive was repaired");
        QCOMPARE(m_scratch->read("a (repaired)/a.rar"), whole);
        click("outcomeDialog", "close");

        openWindow("b.rar");
        trigger("extractHere");
        click("outcomeDialog", "repair");
        click("repairDialog", "cancel");
        click("outcomeDialog", "close");
        trigger("test");
        click("integrityDialog", "repair");
        click("repairDialog", "accept");
        click("outcomeDialog", "openCopy");
        QTRY_COMPARE(ui::settings::recentArchives.get().front(), m_scratch->path("b (repaired)/b.rar"));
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

    void aPastedPasswordIsAlsoTriedTrimmedAndUnlocksThePreview() {
        for (const char* password : {"sesame", " sesame\n"}) {
            browse(twoFiles(password));
            select({"two"});
            awaitWidget("unlock");
            trigger("test");
            await<QLineEdit>("password")->insert(" sesame\n");
            click("passwordDialog", "ok");
            QCOMPARE(labelIn("integrityDialog", "heading"), "Everything tested is intact.");
            QCOMPARE(await<QPlainTextEdit>("previewText")->toPlainText(), "22");
            cleanup();
        }
    }

    void settingsThatCannotBeSavedAreTold() {
        const QString file = QSettings().fileName();
        QFile::remove(file);
        QVERIFY(QDir().mkpath(file));
        const auto restore = qScopeGuard([&] { QDir().rmdir(file); });
        openWindow({});
        trigger("preferences");
        click("preferencesDialog", "keepBroken");
        QCOMPARE(labelIn("failureDialog", "heading"), "The settings could not be saved");
    }

    void whatAnEarlierReleaseStoredIsAVisibleDefault() {
        QSettings().setValue("extract/conflictRule", "replace");
        browse(twoFiles());
        trigger("preferences");
        QCOMPARE(await<QComboBox>("conflictRule")->currentText(), "Replace");
        await<QComboBox>("conflictRule")->setCurrentText("Skip");
        click("preferencesDialog", "keepBroken");
        QVERIFY(!isShowing("passwords"));
        click("preferencesDialog", "close");
        trigger("extractTo");
        QCOMPARE(await<QComboBox>("conflictRule")->currentText(), "Skip");
        QVERIFY(await<QAbstractButton>("keepBroken")->isChecked());
    }
};

const bool jobsSuite = registerSuite<JobsTest>();

} // namespace rarebit::testing

#include "jobs_test.moc"
