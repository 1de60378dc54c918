#pragma once

#include "core/base/bytes.h"

#include <functional>
#include <vector>

namespace rarebit {

/// Finds nodes by parent and name. It is one flat array, because freeing a hash table of millions of separate
/// nodes takes seconds, which a cancel would have to wait for.
class NodeTable {
public:
    size_t size() const { return m_count; }

    /// `matches` tells whether a node has this parent and name. Returns 0, the root, if none does.
    template <typename Matches> u32 find(u32 parent, std::string_view name, Matches matches) const {
        const u32 hash = hashOf(parent, name);
        for (size_t at = hash & mask(); m_slots[at].node != 0; at = (at + 1) & mask()) {
            if (m_slots[at].hash == hash && matches(m_slots[at].node))
                return m_slots[at].node;
        }
        return 0;
    }

    void add(u32 parent, std::string_view name, u32 node);

private:
    struct Slot {
        u32 hash = 0;
        u32 node = 0;
    };

    static u32 hashOf(u32 parent, std::string_view name);
    size_t mask() const { return m_slots.size() - 1; }
    void place(Slot slot);

    std::vector<Slot> m_slots = std::vector<Slot>(16);
    size_t m_count = 0;
};

} // namespace rarebit
