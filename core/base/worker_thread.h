#pragma once

#include <atomic>
#include <functional>
#include <list>
#include <thread>

namespace rarebit {

/// Owns threads, and waits for them when it goes. One thread at a time may use it.
class WorkerThreads {
public:
    /// False if the system allows no more.
    bool start(std::function<void()> work);
    /// Those that have ended may still count.
    size_t count() const { return m_threads.size(); }
    void awaitAll() { m_threads.clear(); }

private:
    struct Thread {
        std::atomic<bool> hasEnded = false;
        std::jthread thread;
    };

    std::list<Thread> m_threads;
};

} // namespace rarebit
