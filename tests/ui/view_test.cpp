#include "tests/ui/driver.h"
#include "ui/browser/browser.h"
#include "ui/desktop/staging.h"
#include "ui/flows/drag_out.h"

#include <QClipboard>
#include <QMimeData>

#include <csignal>

namespace rarebit::testing {

/// Drags, copies and opened files that are served from the mounted view.
class ViewTest : public WindowFixture {
    Q_OBJECT

    /// As another program would, while the window goes on.
    static std::unique_ptr<QProcess> start(const QString& program, const QStringList& arguments) {
        auto process = std::make_unique<QProcess>();
        process->start(program, arguments);
        return process;
    }

    static int statusOf(const std::unique_ptr<QProcess>& process) {
        waitUntil([&] { return process->state() == QProcess::NotRunning; }, "the other program");
        return process->exitCode();
    }

    static int mountCount() {
        QFile mounts("/proc/self/mounts");
        return mounts.open(QIODevice::ReadOnly)
                   ? static_cast<int>(mounts.readAll().count(QDir::homePath().toUtf8()))
                   : -1;
    }

    std::unique_ptr<QProcess> copyOut(const QList<QUrl>& urls) const {
        m_scratch->write({{"out", "/"}});
        QStringList arguments{"-r"};
        for (const QUrl& url : urls)
            arguments << url.toLocalFile();
        return start("cp", arguments << m_scratch->qtPath("out"));
    }

    QList<QUrl> dropped(const QStringList& names) const {
        select(names);
        auto* drag =
            new ui::DragOut(m_window->queue(), m_window->findChild<ui::Browser*>()->document(), selection());
        const std::unique_ptr<QMimeData> data(drag->makeMimeData());
        waitUntil([] { return mountCount() == 1; }, "the mount");
        drag->dragEnded(true);
        QList<QUrl> urls = data->urls();
        std::sort(urls.begin(), urls.end());
        return urls;
    }

    void activate(const QString& name) const {
        select({name});
        QTest::keyClick(&view(), Qt::Key_Return);
    }

private slots:
    void initTestCase() {
        if (!QFile("/dev/fuse").open(QIODevice::ReadWrite) || mount::obstacleToMounting())
            QSKIP("FUSE cannot be used here.");
        qunsetenv("RAREBIT_FUSE");
    }

    void aDragOfAnySizeHasItsPathsAtOnce() {
        browse({.members = {longFile("huge", 3 * GiB), fileNamed("d/one", "1")}});
        const QList<QUrl> urls = dropped({"huge", "d"});
        const auto head = start("head", {"-c", "3", urls.at(1).toLocalFile()});
        QCOMPARE(statusOf(head), 0);
        QCOMPARE(head->readAllStandardOutput().size(), 3);
        QCOMPARE(statusOf(copyOut({urls.at(0)})), 0);
        QCOMPARE(m_scratch->tree("out"), (Files{{"d", "/"}, {"d/one", "1"}}));
        QVERIFY2(!QFile(urls.at(1).toLocalFile()).open(QIODevice::ReadOnly),
                 "The window's thread is kept out.");

        const QString privateFolder = urls.at(0).toLocalFile().section("/view/", 0, 0);
        cleanup();
        QVERIFY(mountCount() == 0 && !QFile::exists(privateFolder));
    }

    void anOldShareOfAHugeArchiveIsFreed() {
        Blueprint blueprint{.members = {fileNamed("first")}};
        for (int number = 0; number < 130'000; ++number)
            blueprint.members.push_back(fileNamed("many/" + std::to_string(number)));
        browse(blueprint);
        const QList<QUrl> old = dropped({"first"});
        QCOMPARE(statusOf(copyOut(old)), 0);
        QTest::qWait(2100); // Until then the copy may go on.
        blueprint.members[0].name = "second";
        m_scratch->write({{"a.rar", assemble(blueprint)}});
        QTRY_VERIFY_WITH_TIMEOUT(rows().contains("second"), 60'000);
        QCOMPARE(statusOf(copyOut(dropped({"second"}))), 0);
        const auto shares = start("ls", {old.at(0).toLocalFile().section('/', 0, -3)});
        QCOMPARE(statusOf(shares), 0);
        QCOMPARE(shares->readAllStandardOutput().count('\n'), 1);
    }

    void aLinkIsJudgedByWhereTheDragLands() {
        browse({.members = {fileNamed("a/b/f"), symlinkTo("a/b/in", "f"), symlinkTo("a/b/out", "../../a/b/f"),
                            fileNamed("z")}});
        QCOMPARE(statusOf(copyOut(dropped({"b"}))), 0);
        QCOMPARE(m_scratch->tree("out"), (Files{{"b", "/"}, {"b/f", "x"}, {"b/in", "-> f"}}));
        QVERIFY(causesIn("outcomeDialog").endsWith("|a/b/out"));
    }

    void aReaderRaisesThePasswordQuestion() {
        browse(twoFiles("p"));
        const auto refused = copyOut(dropped({"d", "two"}));
        click("passwordDialog", "cancel");
        QCOMPARE(statusOf(refused), 1);
        QVERIFY(labelIn("noticeBanner", "message").contains("A password is needed."));

        const auto copy = copyOut(dropped({"d", "two"}));
        typeInto("passwordDialog", "password", "p\r");
        QCOMPARE(statusOf(copy), 0);
        QCOMPARE(m_scratch->tree("out"), expectedTree(twoFiles().members));
    }

    void damageThatAReaderMeetsIsTold() {
        Blueprint blueprint = twoFiles();
        blueprint.members[1].crc = 1;
        browse(blueprint);
        select({"d", "two"});
        trigger("copy");
        awaitWidget("noticeBanner");
        QCOMPARE(statusOf(copyOut(QApplication::clipboard()->mimeData()->urls())), 1);
        QTRY_VERIFY(labelIn("noticeBanner", "message")
                        .startsWith("Another program could not read 1 file\n1 file is damaged."));
        activate("two");
        QCOMPARE(labelIn("outcomeDialog", "heading"), "two could not be opened");
        QVERIFY(launched().isEmpty());
    }

    void anOpenedPageFindsItsPictures() {
        browse({.members = {fileNamed("site/page.html", "<html>"), fileNamed("pictures/a.png", "png")}});
        activate("page.html");
        QTRY_COMPARE(launched().size(), 1);
        const auto cat = start("cat", {launched()[0].section('/', 0, -2) + "/../pictures/a.png"});
        QCOMPARE(statusOf(cat), 0);
        QCOMPARE(cat->readAllStandardOutput(), "png");
        trigger("showAsFolder");
        QTRY_COMPARE(launched().value(1), launched()[0].section('/', 0, -3));
    }

    void anInnerSetIsReadInPlaceAndExtractedBesideTheOuter() {
        Blueprint inner = twoFiles();
        inner.bytesPerVolume = 1;
        Blueprint outer;
        for (const auto& [name, bytes] : assembleFiles(inner, "inner"))
            outer.members.push_back(fileNamed(name, bytes));
        browse(outer);
        const QPointer<ui::MainWindow> outerWindow = m_window;
        activate("inner.part2.rar");
        awaitWindow("inner.part2.rar");
        QVERIFY(m_window->findChild<ui::Browser*>()->document()->path().ends_with("/view/a/inner.part2.rar"));
        outerWindow->close();
        trigger("extractHere");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("inner"), expectedTree(inner.members));
    }

    void closingTheWindowDoesNotBreakAReader() {
        browse(twoFiles());
        const QString path = dropped({"two"}).at(0).toLocalFile();
        const auto player = start("sh", {"-c", R"(exec 3<"$0"; echo open; read -r _; cat <&3)", path});
        QTRY_VERIFY(player->canReadLine());
        m_window->close();
        awaitWidget("servingDialog");
        QTest::qWait(2600);
        QVERIFY(isShowing("servingDialog"));
        player->write("\n");
        QCOMPARE(statusOf(player), 0);
        QCOMPARE(player->readAllStandardOutput(), "open\n22");
        QTRY_VERIFY_WITH_TIMEOUT(!isShowing("servingDialog"), 20'000);
    }

    void aMountThatFailsLeadsToStaging() {
        browse(twoFiles());
        const std::string blocker = ui::staging::viewFolderPath();
        QVERIFY(QFile(QString::fromStdString(blocker)).open(QIODevice::WriteOnly));
        select({"two"});
        trigger("copy");
        awaitWidget("noticeBanner");
        QCOMPARE(statusOf(copyOut(QApplication::clipboard()->mimeData()->urls())), 0);
        QCOMPARE(m_scratch->tree("out"), (Files{{"two", "22"}}));
        trigger("showAsFolder");
        QCOMPARE(labelIn("outcomeDialog", "heading"), "a.rar cannot be shown as a folder");
    }

    void aMountThatLostItsGuardianTooIsSweptAtTheNextStart() {
        put(twoFiles());
        const QString abandoned =
            QString::fromStdString(ui::parentOf(ui::parentOf(ui::staging::newFolderPath()))) + "/run-killed";
        QVERIFY(QDir().mkpath(abandoned + "/view"));
        const auto server = start(QCoreApplication::applicationDirPath() + "/rarebit-cli",
                                  {"mount", m_scratch->qtPath("a.rar"), abandoned + "/view", "--foreground"});
        QTRY_VERIFY(QFile::exists(abandoned + "/view/two"));
        QFile children(QString("/proc/%1/task/%1/children").arg(server->processId()));
        const int guardian = children.open(QIODevice::ReadOnly) ? children.readAll().trimmed().toInt() : 0;
        if (guardian <= 0) {
            server->terminate();
            statusOf(server);
            QSKIP("The kernel does not list a process's children.");
        }
        kill(guardian, SIGKILL);
        server->kill();
        statusOf(server);
        QCOMPARE(mountCount(), 1);
        ui::staging::sweepAbandoned();
        QVERIFY(mountCount() == 0 && !QFile::exists(abandoned));
    }
};

const bool viewSuite = registerSuite<ViewTest>();

} // namespace rarebit::testing

#include "view_test.moc"
