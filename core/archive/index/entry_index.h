#pragma once

#include "core/format/entry.h"

#include <deque>
#include <memory>

namespace rarebit {

/// Owns the entries, their names and their rare fields. Nothing in it ever moves, so other threads can
/// read a View of what is there while the scan goes on appending.
class EntryIndex {
    struct Copies;

public:
    class View {
    public:
        const Entry& operator[](EntryId id) const { return m_chunks[id / chunkSize][id % chunkSize]; }
        EntryId size() const { return m_size; }

    private:
        friend class EntryIndex;
        std::vector<const Entry*> m_chunks;
        EntryId m_size = 0;
        std::shared_ptr<const Copies> m_copies;
    };

    /// Copies the entry, its name and its rare fields.
    Entry& append(const Entry& entry, std::string_view name);
    EntryId size() const { return m_size; }
    Entry& last() { return m_chunks.back().back(); }
    EntryDetails& detailsOfLast();
    /// Of entries that will not change any more.
    View view(EntryId count) const;
    /// Of all, with a copy of the last, which later headers may change.
    View viewWithLast() const;

private:
    static constexpr EntryId chunkSize = 4096;

    std::vector<std::vector<Entry>> m_chunks;
    std::vector<std::vector<char>> m_names;
    std::deque<EntryDetails> m_details;
    EntryId m_size = 0;
};

} // namespace rarebit
