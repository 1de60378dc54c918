#pragma once

#include "core/base/bytes.h"

#include <optional>
#include <string>

namespace rarebit {

struct Timestamp {
    i64 seconds = 0; ///< Since 1970.
    u32 nanoseconds = 0;
    bool local = false; ///< The creator's wall clock, zone unknown: all times before RAR 5.

    static Timestamp fromWindows(u64 ticks);
    /// Nothing for an impossible date.
    static std::optional<Timestamp> fromDos(u32 packed);

    /// Local times are taken to be in the user's zone.
    i64 utcSeconds() const;
    /// What a clock in the user's zone showed, such as "2020-09-13 21:26:40".
    std::string toWallClock() const;
    /// ISO 8601, with Z unless the time is local.
    std::string toIso() const;
    bool operator==(const Timestamp&) const = default;
};

} // namespace rarebit
