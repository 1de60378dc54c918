#include "core/base/helper_pool.h"

#include <algorithm>
#include <chrono>
#include <thread>

namespace rarebit {

void HelperPool::startHelpers(unsigned threads) {
    constexpr unsigned mostUseful = 4;
    while (m_threads.count() + 1 < std::min(threads, mostUseful) && m_threads.start([this] { serve(); })) {
    }
}

void HelperPool::offer(Task& task) {
    {
        const std::lock_guard lock(m_mutex);
        m_queue.push_back(&task);
        task.m_finished = false;
        ++m_offers;
    }
    m_offered.notify_one();
}

bool HelperPool::unqueue(Task& task) {
    const auto queued = std::ranges::find(m_queue, &task);
    if (queued == m_queue.end())
        return false;
    m_queue.erase(queued);
    return true;
}

void HelperPool::runUnlocked(Task& task, std::unique_lock<std::mutex>& lock) {
    lock.unlock();
    task.run();
    lock.lock();
    task.m_finished = true;
    m_ended.notify_all();
}

template <typename Done>
void HelperPool::helpUntil(std::unique_lock<std::mutex>& lock, bool isIdle, Done done) {
    const auto firstSuitable = [&] {
        return std::ranges::find_if(m_queue, [&](const Task* task) { return isIdle || !task->mayWait(); });
    };
    while (!done()) {
        if (const auto queued = firstSuitable(); queued != m_queue.end()) {
            Task& task = **queued;
            m_queue.erase(queued);
            runUnlocked(task, lock);
            continue;
        }
        // Waking a sleeper takes about as long as a task, so stay awake for a moment first.
        const u64 seen = m_offers;
        const auto giveUp = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
        lock.unlock();
        while (m_offers == seen && !done() && std::chrono::steady_clock::now() < giveUp)
            std::this_thread::yield();
        lock.lock();
        (isIdle ? m_offered : m_ended).wait(lock, [&] { return firstSuitable() != m_queue.end() || done(); });
    }
}

void HelperPool::complete(Task& task) {
    if (task.m_finished)
        return;
    std::unique_lock lock(m_mutex);
    if (unqueue(task))
        runUnlocked(task, lock);
    helpUntil(lock, false, [&] { return task.m_finished.load(); });
}

void HelperPool::withdraw(Task& task) {
    std::unique_lock lock(m_mutex);
    if (unqueue(task))
        task.m_finished = true;
    m_ended.wait(lock, [&] { return task.m_finished.load(); });
}

void HelperPool::serve() {
    ++m_helpers;
    std::unique_lock lock(m_mutex);
    helpUntil(lock, true, [&] { return m_closed.load(); });
}

void HelperPool::close() {
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    m_offered.notify_all();
}

} // namespace rarebit
