#pragma once

#include "core/search/search_entries.h"

#include <deque>

namespace rarebit::ui {

/// What a search in contents has found so far. It only grows; any thread may use it.
class HitList {
public:
    HitList(std::shared_ptr<const EntryTree> searched, TextQuery wanted)
        : tree(std::move(searched)), query(std::move(wanted)) {}

    void add(EntryHit hit) {
        const std::lock_guard lock(m_mutex);
        m_hits.push_back(std::move(hit));
        m_count = m_hits.size();
    }

    size_t count() const { return m_count; }

    /// The hits live as long as the list.
    std::unordered_map<EntryId, const TextHit*> byEntry() const {
        const std::lock_guard lock(m_mutex);
        std::unordered_map<EntryId, const TextHit*> hits(m_hits.size());
        for (const EntryHit& found : m_hits)
            hits.emplace(found.entry, &found.hit);
        return hits;
    }

    const std::shared_ptr<const EntryTree> tree;
    const TextQuery query;

private:
    mutable std::mutex m_mutex;
    std::deque<EntryHit> m_hits;
    std::atomic<size_t> m_count = 0;
};

} // namespace rarebit::ui
