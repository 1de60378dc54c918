#pragma once

#include "core/codec/ppmd/ppmd_memory.h"

#include <bit>

#if defined(__x86_64__)
#include <emmintrin.h>
#endif

namespace rarebit {

/// A byte that has followed a context. It overlays the model's memory, where its size is part of the format.
struct [[gnu::packed, gnu::may_alias]] PpmdEntry {
    u8 symbol;
    u8 frequency;
    u32 link; ///< Nothing (0), a text position or a context.
};

/// One of `entries` must have the symbol.
inline PpmdEntry* entryWith(u8 symbol, PpmdEntry* entries) {
#if defined(__x86_64__)
    // Eight at a time, which spares most searches a mispredicted end. What follows the last entry may
    // match too, but never first.
    static_assert(8 * sizeof(PpmdEntry) <= PpmdMemory::padding);
    constexpr u64 symbolBytes = 0b000001'000001'000001'000001'000001'000001'000001'000001;
    const __m128i wanted = _mm_set1_epi8(static_cast<char>(symbol));
    for (u8* bytes = &entries->symbol;; bytes += 8 * sizeof(PpmdEntry)) {
        const auto equalFrom = [&](unsigned start) {
            return static_cast<u64>(_mm_movemask_epi8(_mm_cmpeq_epi8(load<__m128i>(bytes + start), wanted)))
                   << start;
        };
        if (const u64 hits = (equalFrom(0) | equalFrom(16) | equalFrom(32)) & symbolBytes; hits != 0)
            return reinterpret_cast<PpmdEntry*>(bytes + std::countr_zero(hits));
    }
#else
    while (entries->symbol != symbol)
        ++entries;
    return entries;
#endif
}

} // namespace rarebit
