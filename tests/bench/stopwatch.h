#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <functional>
#include <string>

/// What the window benchmarks share. They print "label<TAB>figure" lines for bench.py.
namespace rarebit::bench {

void report(const std::string& label, double figure);
double millisecondsSinceLaunch();
/// Of this process and of those that it has started and that are still there.
double peakMebibytes();

void runUntil(const std::function<bool()>& done);
void runFor(int milliseconds);

/// A timer that wants to fire every millisecond is late by as long as the event loop is held.
class Heartbeat {
public:
    Heartbeat();

    void restart();
    double longestHold() const { return m_longestHold; }

private:
    QTimer m_beat;
    QElapsedTimer m_turn;
    double m_longestHold = 0;
};

} // namespace rarebit::bench
