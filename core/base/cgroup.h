#pragma once

#include "core/base/bytes.h"

#include <string>

namespace rarebit {

/// What the control groups of a container or a service allow this process: the tightest on the way up.
struct CgroupLimits {
    u64 memory = ~u64{0};
    u64 cores = ~u64{0}; ///< The share of processor time, rounded up.
};

/// Reads both versions of the hierarchy. `root` stands before /proc and /sys.
CgroupLimits readCgroupLimits(const std::string& root = {});

} // namespace rarebit
