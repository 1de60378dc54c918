#include "core/base/worker_thread.h"

#include <memory>
#include <mutex>
#include <pthread.h>
#include <sched.h>

namespace rarebit {

namespace {

/// Starts a thread on another core than the caller's, and then lets it go anywhere. Left alone, Linux often
/// keeps both on one core for ten milliseconds, which is all the time that a small archive takes.
std::jthread startOnAnotherCore(std::function<void()> work) {
    cpu_set_t all;
    const int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof all, &all) != 0 || CPU_COUNT(&all) < 2)
        return std::jthread(std::move(work));
    cpu_set_t others = all;
    CPU_CLR(here, &others);

    // Either of the two may run first, and that one moves the new thread. It waits for its mover, because
    // the number of a thread that has ended would name the mover itself.
    const auto moved = std::make_shared<std::once_flag>();
    const auto move = [=](pthread_t thread) {
        std::call_once(*moved, [&] {
            pthread_setaffinity_np(thread, sizeof others, &others);
            pthread_setaffinity_np(thread, sizeof all, &all);
        });
    };
    std::jthread thread([move, work = std::move(work)] {
        move(pthread_self());
        work();
    });
    move(thread.native_handle());
    return thread;
}

} // namespace

bool WorkerThreads::start(std::function<void()> work) {
    m_threads.remove_if([](const Thread& thread) { return thread.hasEnded.load(); });
    Thread& added = m_threads.emplace_back();
    try {
        added.thread = startOnAnotherCore([&added, work = std::move(work)] {
            work();
            added.hasEnded = true;
        });
        return true;
    } catch (const std::system_error&) {
        m_threads.pop_back();
        return false;
    }
}

} // namespace rarebit
