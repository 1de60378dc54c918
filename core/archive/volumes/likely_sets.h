#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// Files that may be one archive. Only opening it tells for certain.
struct LikelySet {
    std::vector<std::string> paths; ///< Those that can be opened come first.
    std::string name;               ///< See setNameOf().
};

/// The same for name.part1.rar and name.part2.rev, and another for name.rar and name.r00.
std::string familyOf(const std::string& path);

/// Groups files by their names and their first headers, without a password. A repeated path, or a link to
/// another of them, counts once. What cannot be opened comes last.
std::vector<LikelySet> groupIntoLikelySets(const Storage& storage, const std::vector<std::string>& paths);

} // namespace rarebit
