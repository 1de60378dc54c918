#pragma once

#include "core/base/byte_mask.h"
#include "core/codec/ppmd/ppmd_memory.h"

#include <bit>

namespace rarebit {

/// A byte that has followed a context. It overlays the model's memory, where its size is part of the format.
struct [[gnu::packed, gnu::may_alias]] PpmdEntry {
    u8 symbol;
    u8 frequency;
    u32 link; ///< Nothing (0), a text position or a context.
};

/// One of `entries` must have the symbol.
inline PpmdEntry* entryWith(u8 symbol, PpmdEntry* entries) {
    // Eight at a time, which spares most searches a mispredicted end. What follows the last entry may
    // match too, but never first.
    static_assert(8 * sizeof(PpmdEntry) <= PpmdMemory::padding);
    constexpr u64 symbolBytes = 0b000001'000001'000001'000001'000001'000001'000001'000001;
    for (u8* bytes = &entries->symbol;; bytes += 8 * sizeof(PpmdEntry)) {
        if (const u64 hits = placesOf<8 * sizeof(PpmdEntry)>(symbol, bytes) & symbolBytes; hits != 0)
            return reinterpret_cast<PpmdEntry*>(bytes + std::countr_zero(hits));
    }
}

} // namespace rarebit
