#include "core/base/disk_head.h"

#include <map>

namespace rarebit {

DiskHead& DiskHead::of(u64 device) {
    static std::mutex mutex;
    // Never destroyed: a worker may still be reading when the process ends.
    static auto& heads = *new std::map<u64, DiskHead>;
    const std::lock_guard lock(mutex);
    return heads[device];
}

bool DiskHead::goesOn(Place place) const {
    constexpr u64 reach = 512 * KiB;
    return m_owner == std::this_thread::get_id() ||
           (place.file == m_place.file && place.offset + reach >= m_place.offset &&
            place.offset <= m_place.offset + reach);
}

DiskHead::Turn::Turn(DiskHead& head, Place place, size_t size) {
    // Two seeks are then an eighth of a turn, and a preview waits no longer than a glance.
    constexpr auto length = std::chrono::milliseconds(150);
    if (!head.m_isSlow)
        return;
    m_head = &head;
    std::unique_lock lock(head.m_mutex);
    if (!head.goesOn(place) || (head.m_nextTicket != head.m_firstTicket && Clock::now() >= head.m_turnEnds)) {
        const u64 ticket = head.m_nextTicket++;
        for (;;) {
            head.m_changed.wait(lock, [&] { return ticket == head.m_firstTicket && head.m_readers == 0; });
            const Clock::time_point free = std::min(head.m_ownerExpectedUntil, head.m_turnEnds);
            if (Clock::now() >= free)
                break;
            head.m_changed.wait_until(lock, free);
        }
        ++head.m_firstTicket;
        head.m_turnEnds = Clock::now() + length;
    }
    ++head.m_readers;
    head.m_owner = std::this_thread::get_id();
    head.m_place = {place.file, place.offset + size};
    m_start = Clock::now();
}

DiskHead::Turn::~Turn() {
    constexpr auto cachedRead = std::chrono::microseconds(500);
    // Waiting longer than a seek takes would gain nothing.
    constexpr auto patience = std::chrono::milliseconds(10);
    if (m_head == nullptr)
        return;
    const Clock::time_point now = Clock::now();
    const std::lock_guard lock(m_head->m_mutex);
    --m_head->m_readers;
    if (now - m_start > cachedRead)
        m_head->m_ownerExpectedUntil = now + patience;
    m_head->m_changed.notify_all();
}

} // namespace rarebit
