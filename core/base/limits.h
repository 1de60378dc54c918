#pragma once

#include "core/base/bytes.h"

/// What an archive may ask of us. docs/security.md lists these with their reasons.
namespace rarebit::limits {

inline constexpr u64 dictionarySize = 64 * GiB;
inline constexpr unsigned keyDerivationLog2 = 24;
inline constexpr unsigned ordinaryKeyLog2 = 16;
inline constexpr u64 headerSize = 2 * MiB;
inline constexpr u64 commentSize = 1 * MiB;
inline constexpr u64 allCommentsSize = 64 * MiB;
inline constexpr u64 quickOpenSize = 64 * MiB;
inline constexpr u64 pathLength = 16 * KiB;
inline constexpr u64 pathDepth = 512;
inline constexpr u64 linkTargetLength = 4095;
inline constexpr u64 linkPlaces = u64{1} << 22;
inline constexpr u64 entryCount = u64{1} << 24;
inline constexpr u64 folderCount = u64{1} << 22;
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr u64 volumeCount =
    40; // Any header can claim the last, and all before it are then looked for.
#else
inline constexpr u64 volumeCount = 65535;
#endif
/// A number further on is more likely another file's year or size than a volume's.
inline constexpr u64 volumeGap = 500;
inline constexpr u64 scanProblemCount = 10000;
inline constexpr u64 selfExtractorSize = 4 * MiB;
inline constexpr u64 rar5FilterSize = 4 * MiB;
inline constexpr u64 rar3FilterSize = 256 * KiB - 1;
inline constexpr u64 pendingFilters = 8192;
inline constexpr unsigned chainedFilters = 8;
inline constexpr u64 repairedSlices = 1024;
inline constexpr unsigned innerArchiveDepth = 3;
inline constexpr u64 heldInnerArchivesSize = 1 * GiB;
inline constexpr u64 unpackedInnerArchivesSize = 16 * GiB;
inline constexpr unsigned threads = 32;

/// Up to this size a stored entry is read from its start like any other, so that its end is always verified.
inline constexpr u64 storedSizeAlwaysVerified = 32 * MiB;

} // namespace rarebit::limits
