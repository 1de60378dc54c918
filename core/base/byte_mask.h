#pragma once

#include "core/base/bytes.h"

#include <array>

#if defined(__x86_64__)
#include <emmintrin.h>
#endif

namespace rarebit {

using ByteVector16 [[gnu::vector_size(16)]] = u8;

/// A bit for each of the `Count` bytes that, under `mask`, is `value`; the lowest bit for the first.
template <size_t Count>
[[gnu::always_inline]] inline u64 placesOf(u8 value, const u8* bytes, u8 mask = 0xFF) {
    static_assert(Count <= 64 && Count % sizeof(ByteVector16) == 0);
    u64 places = 0;
#pragma GCC unroll 4
    for (size_t start = 0; start < Count; start += sizeof(ByteVector16)) {
        const auto equal = (load<ByteVector16>(bytes + start) & mask) == value;
#if defined(__x86_64__)
        places |= u64{static_cast<u32>(_mm_movemask_epi8(std::bit_cast<__m128i>(equal)))} << start;
#else
        // Multiplying moves one bit of each byte into the top byte.
        const auto bitsOf = [](u64 flags) {
            return ((flags & 0x8040'2010'0804'0201) * 0x0101'0101'0101'0101) >> 56;
        };
        const auto halves = std::bit_cast<std::array<u64, 2>>(equal);
        places |= (bitsOf(halves[0]) | bitsOf(halves[1]) << 8) << start;
#endif
    }
    return places;
}

} // namespace rarebit
