#pragma once

#include "core/base/bytes.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace rarebit {

/// Shares a disk that seeks slowly among this process's readers, such as a task and the previews. Whoever is
/// reading on keeps it for a while, so that the head does not swing between them at every read.
class DiskHead {
public:
    struct Place {
        u64 file = 0;
        u64 offset = 0;
    };

    /// Held during one read. On a disk that is not known to be slow it does nothing.
    class Turn {
    public:
        Turn(DiskHead& head, Place place, size_t size);
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;
        ~Turn();

    private:
        DiskHead* m_head = nullptr;
        std::chrono::steady_clock::time_point m_start;
    };

    /// It lasts as long as the process.
    static DiskHead& of(u64 device);
    void noteSlowSeeks() { m_isSlow = true; }
    bool hasSlowSeeks() const { return m_isSlow; }

private:
    using Clock = std::chrono::steady_clock;

    bool goesOn(Place place) const;

    std::atomic<bool> m_isSlow = false;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::thread::id m_owner;
    Place m_place; ///< Behind the last read.
    unsigned m_readers = 0;
    Clock::time_point m_turnEnds;
    Clock::time_point m_ownerExpectedUntil;
    // The queue of those who wait.
    u64 m_nextTicket = 0;
    u64 m_firstTicket = 0;
};

} // namespace rarebit
