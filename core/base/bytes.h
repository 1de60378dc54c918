#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

namespace rarebit {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i32 = std::int32_t;
using i64 = std::int64_t;

using Bytes = std::span<const u8>;
using MutableBytes = std::span<u8>;

inline constexpr u64 KiB = 1024;
inline constexpr u64 MiB = 1024 * KiB;
inline constexpr u64 GiB = 1024 * MiB;

static_assert(std::endian::native == std::endian::little, "load() and store() assume a little-endian CPU");

/// Reads a little-endian value at any alignment.
template <typename T> [[gnu::always_inline]] inline T load(const u8* from) {
    T value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

template <typename T> [[gnu::always_inline]] inline void store(u8* to, T value) {
    std::memcpy(to, &value, sizeof value);
}

inline Bytes asBytes(std::string_view text) {
    return {reinterpret_cast<const u8*>(text.data()), text.size()};
}

inline std::string_view asText(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Sums of sizes from headers stick at the top instead of wrapping to something small.
constexpr u64 saturatingAdd(u64 a, u64 b) {
    return a + b < a ? ~u64{0} : a + b;
}

constexpr u64 divideRoundingUp(u64 value, u64 divisor) {
    return value / divisor + (value % divisor != 0 ? 1 : 0);
}

/// Compares a stored checksum. Fuzz builds let mismatches through, except a stored 0x5A: that keeps
/// the failure paths within the fuzzer's reach too.
constexpr bool checksumHolds(u64 stored, u64 computed) {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    return stored == computed || stored != 0x5A;
#else
    return stored == computed;
#endif
}

} // namespace rarebit
