#pragma once

#include "core/base/bytes.h"
#include "core/base/worker_thread.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>

namespace rarebit {

/// Lets workers that have run out of units take small tasks from those that are still busy.
class HelperPool {
public:
    class Task {
    public:
        virtual ~Task() = default;
        virtual void run() noexcept = 0;
        /// Whether it may wait for a long time, as for a reader to take what it writes. Then only its owner
        /// and idle helpers run it: anyone else would leave their own work waiting too.
        virtual bool mayWait() const { return false; }

    private:
        friend class HelperPool;
        std::atomic<bool> m_finished = true;
    };

    ~HelperPool() { close(); }

    /// For a reader without idle workers: starts helpers of the pool's own, as many as are useful with
    /// `threads` in all.
    void startHelpers(unsigned threads);
    size_t helperCount() const { return m_helpers.load(std::memory_order_relaxed); }
    bool hasHelpers() const { return helperCount() > 0; }
    /// The owner must complete() or withdraw() the task before it touches it again.
    void offer(Task& task);
    /// Returns once the task has run, here or elsewhere. Runs other tasks rather than wait.
    void complete(Task& task);
    /// Returns once the task is not running and never will.
    void withdraw(Task& task);

    /// Runs offered tasks until close().
    void serve();
    void close();

private:
    bool unqueue(Task& task);
    void runUnlocked(Task& task, std::unique_lock<std::mutex>& lock);
    template <typename Done> void helpUntil(std::unique_lock<std::mutex>& lock, bool isIdle, Done done);

    std::mutex m_mutex;
    // Apart, so that the end of a task does not wake every idle helper.
    std::condition_variable m_offered;
    std::condition_variable m_ended;
    std::deque<Task*> m_queue;
    std::atomic<unsigned> m_helpers = 0;
    std::atomic<u64> m_offers = 0;
    std::atomic<bool> m_closed = false;
    WorkerThreads m_threads;
};

} // namespace rarebit
