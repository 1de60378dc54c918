#include "tests/bench/comic_bench.h"

#include "tests/bench/stopwatch.h"
#include "tests/support/assembler.h"
#include "ui/browser/entry_pane.h"
#include "ui/viewer/viewer.h"
#include "ui/viewer/viewer_bar.h"
#include "ui/window/main_window.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFile>
#include <QRandomGenerator>
#include <QScreen>

namespace rarebit::bench {
namespace {

constexpr int pageCount = 300;
constexpr int differentPages = 6;
/// Faster than anybody reads; about as fast as one flips through.
constexpr int millisecondsOnPage = 200;

/// Panels of ink strokes, with the grain of a scan. It comes to about 1.4 MB.
std::string drawPage(u32 seed) {
    QRandomGenerator random(seed);
    QImage page(2000, 3000, QImage::Format_RGB32);
    page.fill(0xF0EADC);
    QPainter painter(&page);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int panel = 0; panel < 6; ++panel) {
        const QRect frame(80 + panel % 2 * 940, 80 + panel / 2 * 960, 900, 920);
        painter.fillRect(frame, QColor::fromHsv(random.bounded(360), 90, 220));
        for (int stroke = 0; stroke < 150; ++stroke) {
            const QPoint start = frame.topLeft() + QPoint(random.bounded(100, 800), random.bounded(100, 820));
            painter.setPen(QPen(Qt::black, random.bounded(1, 6)));
            painter.drawLine(start, start + QPoint(random.bounded(-100, 100), random.bounded(-100, 100)));
        }
    }
    painter.end();
    for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(page.bits()), size_t{2000} * 3000))
        pixel ^= 0x010101 * random.bounded(16U);
    QBuffer file;
    page.save(&file, "jpeg", 85);
    return file.data().toStdString();
}

/// Each time is from the key until the page has been painted.
void timeTurns(const std::string& label, const ui::Viewer& viewer, QAction& turn, int count) {
    std::vector<double> times;
    while (std::ssize(times) < count) {
        runFor(millisecondsOnPage);
        QElapsedTimer clock;
        clock.start();
        turn.trigger();
        runUntil([&] { return viewer.isShowing(); });
        QCoreApplication::sendPostedEvents();
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    report("comic: turning " + label + ", usual, ms", times[times.size() / 2]);
    report("comic: turning " + label + ", slowest, ms", times.back());
}

} // namespace

bool writeComic(const QString& path) {
    using namespace testing;
    // Each stream brings its own codes, so any can follow any other.
    std::vector<Member> pages;
    pages.reserve(differentPages);
    for (u32 seed = 0; seed < differentPages; ++seed)
        pages.push_back(compressedRun(Codec::Rar50, {{literals(drawPage(seed))}}).front());
    Blueprint comic;
    for (int number = 0; number < pageCount; ++number) {
        Member& page = comic.members.emplace_back(pages[number % differentPages]);
        page.name = "comic/page " + std::to_string(number + 1) + ".jpg";
        page.solid = number > 0;
        page.dictionaryLog2 = 25;
    }
    const std::string bytes = assemble(comic);
    QFile file(path);
    return file.open(QIODevice::WriteOnly) &&
           file.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes);
}

void timeComic(const QString& path) {
    ui::MainWindow* const window = ui::MainWindow::openNew({path.toStdString()});
    window->resize(window->screen()->size());
    ui::EntryPane& pane = *window->findChild<ui::EntryPane*>();
    const ui::Thumbnailer& thumbnailer = pane.grid().thumbnailer();
    Heartbeat heartbeat;
    runUntil([&] { return thumbnailer.readCount() > 0; });
    heartbeat.restart();
    runUntil([&] { return !thumbnailer.lacksVisible(); });
    QCoreApplication::sendPostedEvents();
    report("comic: first screen of thumbnails, ms after launch", millisecondsSinceLaunch());
    runUntil([&] { return !thumbnailer.isBusy(); });
    report("comic: all thumbnails, ms after launch", millisecondsSinceLaunch());

    const ui::Viewer& viewer = *window->findChild<ui::Viewer*>();
    window->findChild<QAction*>("view")->trigger();
    runUntil([&] { return viewer.isShowing(); });
    timeTurns("forward", viewer, *viewer.bar().next, pageCount - 1);
    timeTurns("back", viewer, *viewer.bar().previous, pageCount / 2);
    report("comic: longest hold, ms", heartbeat.longestHold());
    report("comic: peak memory with the helpers, MiB", peakMebibytes());
}

} // namespace rarebit::bench
