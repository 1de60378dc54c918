#pragma once

#include "core/base/error.h"

#include <atomic>

namespace rarebit {

/// How other threads steer and watch a running job. Nothing here blocks its caller but checkpoint().
class JobControl {
public:
    static constexpr EntryId noEntry = ~EntryId{0};

    struct Progress {
        u64 done = 0;
        u64 total = 0;
        EntryId entry = noEntry;
        u64 entryDone = 0;
    };

    /// Safe to call from a signal handler.
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    void setPaused(bool paused) { m_paused = paused; }
    Progress progress() const { return {m_done, m_total, m_entry, m_entryDone}; }

    /// For workers: sleeps while paused, and fails with Cancelled once cancelled.
    void checkpoint() const {
        if (m_cancelled || m_paused) [[unlikely]]
            waitOrFail();
    }

    void addWork(u64 bytes) { m_total = saturatingAdd(m_total, bytes); }
    void restartProgress() { m_total = m_done = 0; }
    void advance(u64 bytes) { m_done.fetch_add(bytes, std::memory_order_relaxed); }
    /// Of the entries under way at once, the first to report is shown until it leaves.
    void reportEntry(EntryId entry, u64 done);
    void leaveEntry(EntryId entry);

private:
    void waitOrFail() const;

    std::atomic<bool> m_cancelled = false;
    std::atomic<bool> m_paused = false;
    // Apart from the flags, which every worker reads all the time.
    alignas(64) std::atomic<u64> m_done = 0;
    std::atomic<u64> m_total = 0;
    std::atomic<u64> m_entryDone = 0;
    std::atomic<EntryId> m_entry = noEntry;
    std::atomic<bool> m_entryUnderWay = false;
};

} // namespace rarebit
