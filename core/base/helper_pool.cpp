#include "core/base/helper_pool.h"

#include <algorithm>
#include <chrono>
#include <thread>

namespace rarebit {

void HelperPool::offer(Task& task) {
    {
        const std::lock_guard lock(m_mutex);
        m_queue.push_back(&task);
        task.m_finished = false;
        ++m_changes;
    }
    m_changed.notify_one();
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
    ++m_changes;
    m_changed.notify_all();
}

void HelperPool::runNextOrWait(std::unique_lock<std::mutex>& lock) {
    if (!m_queue.empty()) {
        Task& task = *m_queue.front();
        m_queue.pop_front();
        runUnlocked(task, lock);
        return;
    }
    // Waking a sleeper takes about as long as a task, so stay awake for a moment first.
    const u64 seen = m_changes;
    const auto giveUp = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
    lock.unlock();
    while (m_changes == seen && std::chrono::steady_clock::now() < giveUp)
        std::this_thread::yield();
    lock.lock();
    m_changed.wait(lock, [&] { return m_changes != seen; });
}

void HelperPool::complete(Task& task) {
    if (task.m_finished)
        return;
    std::unique_lock lock(m_mutex);
    if (unqueue(task))
        runUnlocked(task, lock);
    while (!task.m_finished)
        runNextOrWait(lock);
}

void HelperPool::withdraw(Task& task) {
    std::unique_lock lock(m_mutex);
    if (unqueue(task))
        task.m_finished = true;
    m_changed.wait(lock, [&] { return task.m_finished.load(); });
}

void HelperPool::serve() {
    ++m_helpers;
    std::unique_lock lock(m_mutex);
    while (!m_closed)
        runNextOrWait(lock);
}

void HelperPool::close() {
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    ++m_changes;
    m_changed.notify_all();
}

} // namespace rarebit
