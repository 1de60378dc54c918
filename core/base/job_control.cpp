#include "core/base/job_control.h"

#include <chrono>
#include <thread>

namespace rarebit {

void JobControl::waitOrFail() const {
    // Polling keeps cancel() a plain store, which a signal handler may do.
    while (m_paused && !m_cancelled)
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    if (m_cancelled)
        fail(ErrorKind::Cancelled);
}

void JobControl::reportEntry(EntryId entry, u64 done) {
    if (!m_entryUnderWay.load(std::memory_order_relaxed)) {
        m_entryUnderWay.store(true, std::memory_order_relaxed);
        m_entry.store(entry, std::memory_order_relaxed);
    }
    if (m_entry.load(std::memory_order_relaxed) == entry)
        m_entryDone.store(done, std::memory_order_relaxed);
}

void JobControl::leaveEntry(EntryId entry) {
    if (m_entry.load(std::memory_order_relaxed) == entry)
        m_entryUnderWay.store(false, std::memory_order_relaxed);
}

} // namespace rarebit
