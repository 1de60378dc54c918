#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// The volumes, pieces and .rev files that are this complete set's by their contents. A .rev file that is
/// also named for another set is left out. Fails with SharedVolume if another set beside it needs one of the
/// volumes.
std::vector<std::string> ownFilesOf(const Archive& archive, JobControl& control);

} // namespace rarebit
