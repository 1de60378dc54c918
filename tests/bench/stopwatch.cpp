#include "tests/bench/stopwatch.h"

#include <QCoreApplication>
#include <QDir>

#include <chrono>
#include <iostream>

namespace rarebit::bench {
namespace {

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

double peakOf(const QString& process) {
    const QByteArray text = contentsOf("/proc/" + process + "/status");
    return text.mid(text.indexOf("VmHWM:")).simplified().split(' ').value(1).toDouble() / 1024;
}

} // namespace

void report(const std::string& label, double figure) {
    std::cout << label << '\t' << figure << '\n';
}

double millisecondsSinceLaunch() {
    const auto now = std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch());
    return static_cast<double>(now.count() - qgetenv("RAREBIT_BENCH_START_NS").toLongLong()) / 1e6;
}

double peakMebibytes() {
    double sum = peakOf("self");
    for (const QString& thread : QDir("/proc/self/task").entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const QString& child :
             QString(contentsOf("/proc/self/task/" + thread + "/children")).split(' ', Qt::SkipEmptyParts))
            sum += peakOf(child);
    }
    return sum;
}

void runUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runFor(int milliseconds) {
    QTimer timer;
    timer.setSingleShot(true);
    timer.start(milliseconds);
    runUntil([&] { return !timer.isActive(); });
}

Heartbeat::Heartbeat() {
    m_beat.setTimerType(Qt::PreciseTimer);
    m_beat.start(1);
    m_turn.start();
    QObject::connect(&m_beat, &QTimer::timeout, &m_beat, [this] {
        m_longestHold = std::max(m_longestHold, static_cast<double>(m_turn.nsecsElapsed()) / 1e6);
        m_turn.start();
    });
}

void Heartbeat::restart() {
    m_longestHold = 0;
    m_turn.start();
}

} // namespace rarebit::bench
