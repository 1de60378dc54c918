#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"

namespace rarebit {

/// Gets the passwords for a selection now, while there is somebody to ask, and checks them as far as that is
/// quick. Returns what stays locked: one problem for each key that was tried.
std::vector<Error> unlockAhead(const Selection& selection, Job& job);

} // namespace rarebit
