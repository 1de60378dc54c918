#pragma once

#include "core/base/bytes.h"

#include <functional>
#include <optional>

namespace rarebit::testing {

/// What core asked of the system. Counts, unlike times, are the same on every machine.
struct Work {
    u64 allocatedBytes = 0;
    u64 clearedBytes = 0;
    u64 opens = 0;
    u64 hashStarts = 0; ///< Of SHA-1 and SHA-256: a few for each key that is derived.
    u64 cipherStarts = 0;
};

/// Counts on all threads.
Work workDoneBy(const std::function<void()>& action);

/// While it is set, every file system claims to be of this type.
extern std::optional<long> pretendedFileSystem;

} // namespace rarebit::testing
