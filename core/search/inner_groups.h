#pragma once

#include "core/archive/archive.h"

#include <set>

namespace rarebit {

/// Entries of one folder that are held together, because they may be volumes of one set.
struct InnerGroup {
    std::vector<EntryId> members; ///< In archive order. No two have the same path.
    u64 size = 0;                 ///< As stated.
};

/// Groups `archives`, and the files that are named like their other volumes, in archive order.
/// Volumes can have any names, so a folder's archives stay together up to `mostPerFolder` bytes. Beyond
/// that they are split by the name of their set.
std::vector<InnerGroup> groupInnerArchives(const Archive& outer, const std::set<EntryId>& archives,
                                           u64 mostPerFolder);

} // namespace rarebit
