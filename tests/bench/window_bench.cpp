#include "tests/support/samples.h"
#include "ui/browser/archive_view.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QTemporaryDir>

#include <chrono>
#include <iostream>

// The real window, driven and timed from inside. It prints "label<TAB>figure" lines for bench.py.
namespace {

using namespace rarebit;
using namespace rarebit::ui;

double millisecondsSinceLaunch() {
    const auto now = std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch());
    return static_cast<double>(now.count() - qgetenv("RAREBIT_BENCH_START_NS").toLongLong()) / 1e6;
}

void report(const std::string& label, double figure) {
    std::cout << label << '\t' << figure << '\n';
}

class WindowBench final : public QObject {
public:
    explicit WindowBench(const QString& archive) : m_window(MainWindow::openNew({archive.toStdString()})) {
        m_view->viewport()->installEventFilter(this);
        // A timer that wants to fire every millisecond is late by as long as the event loop is held.
        m_heartbeat.setTimerType(Qt::PreciseTimer);
        m_heartbeat.start(1);
        m_turn.start();
        connect(&m_heartbeat, &QTimer::timeout, this, &WindowBench::endTurn);
    }

    void timeOpening(const std::string& subject, bool whole) {
        runUntil([this] { return m_paintedRows; });
        report(subject + ": first rows on screen, ms after launch", millisecondsSinceLaunch());
        if (!whole)
            return;
        m_longestTurn = 0;
        m_turn.start();
        runUntil([this] { return m_window->isLoaded(); });
        QApplication::processEvents();
        report(subject + ": whole tree, ms after launch", millisecondsSinceLaunch());
        report("longest hold while loading, ms", m_longestTurn);
        report("peak memory once loaded, MiB", peakMebibytes());
    }

    void timeGestures() {
        const RowLayout& layout = *m_model->layout();
        NodeId largest = EntryTree::root;
        for (NodeId node = 0; node < layout.tree().size(); ++node)
            largest = layout.children(node).size() > layout.children(largest).size() ? node : largest;
        m_view->scrollTo(m_model->indexOf(largest));
        report("longest hold: expanding the largest folder, ms",
               holdOf([&] { m_view->expand(m_model->indexOf(largest)); }));
        report("longest hold: sorting, ms",
               holdOf([&] { m_view->sortByColumn(static_cast<int>(Column::Size), Qt::DescendingOrder); }));
        report("longest hold: Select All, ms", holdOf([&] { m_view->selectAll(); }));
        report("longest hold: sorting with all selected, ms",
               holdOf([&] { m_view->sortByColumn(static_cast<int>(Column::Modified), Qt::AscendingOrder); }));
        auto* const search = m_window->findChild<QLineEdit*>("search");
        double worst = 0;
        for (const char* text : {".", ".t", ".tx", "*1*", ""})
            worst = std::max(worst, holdOf([&] { search->setText(text); }));
        report("longest hold: a keystroke of a search, ms", worst);
        report("peak memory after all these, MiB", peakMebibytes());
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        m_paintedRows = m_paintedRows || (event->type() == QEvent::Paint && m_model->rowCount({}) > 0);
        return false;
    }

    void endTurn() {
        m_longestTurn = std::max(m_longestTurn, static_cast<double>(m_turn.nsecsElapsed()) / 1e6);
        m_turn.start();
    }

    static void runUntil(const std::function<bool()>& done) {
        while (!done())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

    /// The longest that the event loop is held, from the gesture until all that it started has settled.
    double holdOf(const std::function<void()>& gesture) {
        m_longestTurn = 0;
        m_turn.start();
        gesture();
        runUntil([this] { return !m_model->isBusy(); });
        QTimer settling;
        settling.setSingleShot(true);
        settling.start(300);
        runUntil([&] { return !settling.isActive(); });
        return m_longestTurn;
    }

    static double peakMebibytes() {
        QFile status("/proc/self/status");
        const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
        return text.mid(text.indexOf("VmHWM:")).simplified().split(' ').value(1).toDouble() / 1024;
    }

    MainWindow* m_window;
    ArchiveView* m_view = m_window->findChild<ArchiveView*>();
    ArchiveModel* m_model = m_window->findChild<ArchiveModel*>();
    bool m_paintedRows = false;
    QTimer m_heartbeat;
    QElapsedTimer m_turn;
    double m_longestTurn = 0;
};

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir scratch;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(scratch.path()));
    const QApplication application(argc, argv);
    setUpApplication();
    if (const QString archive = QApplication::arguments().value(1, "--small"); archive != "--small") {
        WindowBench bench(archive);
        bench.timeOpening("large archive", true);
        bench.timeGestures();
    } else if (QFile small(scratch.filePath("small.rar")); small.open(QIODevice::WriteOnly)) {
        small.write(QByteArray::fromStdString(testing::assemble(
            {.members = {{.name = "docs/notes.txt"}, {.name = "photo.jpg"}, {.name = "setup.exe"}}})));
        small.close();
        WindowBench(small.fileName()).timeOpening("small archive", false);
    }
    shutDownApplication();
    return 0;
}
