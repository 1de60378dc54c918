#pragma once

#include "core/base/byte_mask.h"

namespace rarebit {

using ByteVector32 [[gnu::vector_size(32)]] = u8;

/// By reference throughout: how a wide vector is passed by value depends on the CPU level.
template <typename Vector> [[gnu::always_inline]] inline void loadVector(Vector& vector, const u8* from) {
    std::memcpy(&vector, from, sizeof vector);
}

/// The lanes ORed together, eight at a time.
[[gnu::always_inline]] inline u64 foldedLanes(const ByteVector16& vector) {
    using Words [[gnu::vector_size(16)]] = u64;
    return Words(vector)[0] | Words(vector)[1];
}

[[gnu::always_inline]] inline u64 foldedLanes(const ByteVector32& vector) {
    using Words [[gnu::vector_size(32)]] = u64;
    const auto words = Words(vector);
    return foldedLanes(ByteVector16(__builtin_shufflevector(words, words, 0, 1) |
                                    __builtin_shufflevector(words, words, 2, 3)));
}

} // namespace rarebit
