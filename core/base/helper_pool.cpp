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
void HelperPool::helpUntil(std::unique_lock<std::mutex>& lock, std::condition_variable& wakeUp, Done done) {
    while (!done()) {
        if (!m_queue.empty()) {
            Task& task = *m_queue.front();
            m_queue.pop_front();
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
        wakeUp.wait(lock, [&] { return !m_queue.empty() || done(); });
    }
}

void HelperPool::complete(Task& task) {
    if (task.m_finished)
        return;
    std::unique_lock lock(m_mutex);
    if (unqueue(task))
        runUnlocked(task, lock);
    helpUntil(lock, m_ended, [&] { return task.m_finished.load(); });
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
    helpUntil(lock, m_offered, [&] { return m_closed.load(); });
}

void HelperPool::close() {
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    m_offered.notify_all();
}

} // namespace rarebit
