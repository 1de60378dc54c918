#pragma once

#include "core/archive/open_archive.h"

namespace rarebit {

struct RepairResult {
    std::vector<std::string> paths; ///< The volumes written, in order; none if nothing could be mended.
    u64 mendedBlocks = 0;
    u64 rebuiltVolumes = 0;
    std::vector<Error> problems;
};

/// Writes a repaired copy of the whole set into `destination`, under the original file names, and tests it.
/// It replaces no file. `path` is any volume, or a .rev file. A copy that is better but not whole is
/// kept, with the problems that remain.
RepairResult repairArchive(const std::string& path, const std::string& destination,
                           const OpenOptions& options, Job& job);

} // namespace rarebit
