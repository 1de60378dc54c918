#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// Files that may be one archive. Only opening it tells for certain.
struct LikelySet {
    std::vector<std::string> paths; ///< Those that can be opened come first.
    std::string name;               ///< See setNameOf().
};

/// Groups files by their names and their first headers, without a password. A repeated path counts once.
std::vector<LikelySet> groupIntoLikelySets(const Storage& storage, const std::vector<std::string>& paths);

} // namespace rarebit
