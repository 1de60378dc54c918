#pragma once

#include "core/codec/bits/prefix_code.h"

/// Length and distance tables that RAR 2.0 and RAR 2.9 have in common.
namespace rarebit::classic {

inline constexpr size_t lengthSlots = 28;
inline constexpr size_t shortDistanceSlots = 8;

constexpr SymbolMeaning lengthMeaning(u32 slot, u32 least, u8 tag) {
    if (slot < 8)
        return {least + slot, 0, tag};
    const u32 extra = slot / 4 - 1;
    return {least + ((4 + slot % 4) << extra), static_cast<u8>(extra), tag};
}

/// For matches that reuse a recent distance.
inline constexpr auto reusedLengthMeanings = [] {
    std::array<SymbolMeaning, lengthSlots> table{};
    for (u32 slot = 0; slot < table.size(); ++slot)
        table[slot] = lengthMeaning(slot, 2, 0);
    return table;
}();

/// The distance of a two-byte match.
constexpr SymbolMeaning shortDistanceMeaning(u32 slot, u8 tag) {
    constexpr std::array<u32, shortDistanceSlots> bases{0, 4, 8, 16, 32, 64, 128, 192};
    constexpr std::array<u8, shortDistanceSlots> extras{2, 2, 3, 4, 5, 6, 6, 6};
    return {1 + bases[slot], extras[slot], tag};
}

/// The value is one less than the distance. RAR 2.0 has the first 48 slots.
constexpr SymbolMeaning distanceMeaning(u32 slot) {
    if (slot < 4)
        return {slot, 0};
    if (slot < 34)
        return {(2 + slot % 2) << (slot / 2 - 1), static_cast<u8>(slot / 2 - 1)};
    if (slot < 48)
        return {(slot - 32) << 16, 16};
    return {(slot - 44) << 18, 18};
}

constexpr u32 lengthBonus(u32 distance) {
    return u32{distance >= 0x2000} + u32{distance >= 0x40000};
}

/// Beyond every window and every threshold, but not an indirect distance.
inline constexpr u32 unsetDistance = 0x7FFFFFFF;

struct RecentDistances {
    std::array<u32, 4> newestFirst{unsetDistance, unsetDistance, unsetDistance, unsetDistance};

    void push(u32 distance) { newestFirst = {distance, newestFirst[0], newestFirst[1], newestFirst[2]}; }
};

} // namespace rarebit::classic
