#pragma once

#include "core/extract/output_tree.h"

#include <map>

namespace rarebit {

/// Makes the symlinks whose targets stay inside the destination, and reports the others. It runs after
/// all files are written. An empty target marks a link that has already failed.
void makeSymlinks(OutputTree& tree, std::map<ItemId, std::string> targets, const JobControl& control);

} // namespace rarebit
