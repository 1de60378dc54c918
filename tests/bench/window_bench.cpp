#include "tests/bench/comic_bench.h"
#include "tests/bench/stopwatch.h"
#include "tests/support/samples.h"
#include "ui/browser/archive_view.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFile>
#include <QTemporaryDir>

// The real window, driven and timed from inside.
namespace {

using namespace rarebit;
using namespace rarebit::bench;
using namespace rarebit::ui;

class WindowBench final : public QObject {
public:
    explicit WindowBench(const QString& archive) : m_window(MainWindow::openNew({archive.toStdString()})) {
        m_view->viewport()->installEventFilter(this);
    }

    void timeOpening(const std::string& subject, bool whole) {
        runUntil([this] { return m_paintedRows; });
        report(subject + ": first rows on screen, ms after launch", millisecondsSinceLaunch());
        if (!whole)
            return;
        m_heartbeat.restart();
        runUntil([this] { return m_window->isLoaded(); });
        QApplication::processEvents();
        report(subject + ": whole tree, ms after launch", millisecondsSinceLaunch());
        report("longest hold while loading, ms", m_heartbeat.longestHold());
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
        m_view->clearSelection();
        worst = 0;
        for (const char* name :
             {"allFiles", "asThumbnails", "allFiles", "asList", "expandAll", "collapseAll"})
            worst = std::max(worst, holdOf([&] { m_window->findChild<QAction*>(name)->trigger(); }));
        report("longest hold: All Files, thumbnails or Expand All, ms", worst);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        m_paintedRows = m_paintedRows || (event->type() == QEvent::Paint && m_model->rowCount({}) > 0);
        return false;
    }

    /// The longest that the event loop is held, from the gesture until all that it started has settled.
    double holdOf(const std::function<void()>& gesture) {
        m_heartbeat.restart();
        gesture();
        runUntil([this] { return !m_model->isBusy(); });
        runFor(300);
        return m_heartbeat.longestHold();
    }

    MainWindow* m_window;
    ArchiveView* m_view = m_window->findChild<ArchiveView*>();
    ArchiveModel* m_model = m_window->findChild<ArchiveModel*>();
    bool m_paintedRows = false;
    Heartbeat m_heartbeat;
};

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir scratch;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(scratch.path()));
    const QApplication application(argc, argv);
    setUpApplication();
    const QString archive = QApplication::arguments().value(1, "--small");
    if (archive == "--write-comic")
        return writeComic(QApplication::arguments().value(2)) ? 0 : 1;
    if (archive.endsWith(".cbr")) {
        timeComic(archive);
    } else if (archive != "--small") {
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
