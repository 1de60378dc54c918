#pragma once

#include "core/extract/report.h"

namespace rarebit {

/// Proves, from the disk as it is now, that removing an archive would lose nothing, and returns the files to
/// remove. Otherwise it fails with the reason. `report` is of an extraction that recorded its items.
std::vector<std::string> proveDispensable(const Archive& archive, const Report& report, JobControl& control);

} // namespace rarebit
