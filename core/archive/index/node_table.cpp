#include "core/archive/index/node_table.h"

#include <random>
#include <utility>

namespace rarebit {

u32 NodeTable::hashOf(u32 parent, std::string_view name) {
    // Unknown to an archive's author, who could otherwise aim all names at one slot.
    static const u64 multiplier = (u64{std::random_device()()} << 32 | std::random_device()()) | 1;
    return static_cast<u32>(
        (std::hash<std::string_view>()(name) + parent * u64{0x9E3779B97F4A7C15}) * multiplier >> 32);
}

void NodeTable::place(Slot slot) {
    size_t at = slot.hash & mask();
    while (m_slots[at].node != 0)
        at = (at + 1) & mask();
    m_slots[at] = slot;
}

void NodeTable::add(u32 parent, std::string_view name, u32 node) {
    if (2 * ++m_count > m_slots.size()) {
        for (const Slot slot : std::exchange(m_slots, std::vector<Slot>(2 * m_slots.size()))) {
            if (slot.node != 0)
                place(slot);
        }
    }
    place({hashOf(parent, name), node});
}

} // namespace rarebit
