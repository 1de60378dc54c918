#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"

namespace rarebit {

struct Unlocking {
    std::vector<Error> locked; ///< One problem for each key that was tried in vain.
    bool someMayBeReadable = false;
};

/// Gets the passwords for a selection now, while there is somebody to ask, and checks them on a sample of its
/// entries, as far as that is quick.
Unlocking unlockAhead(const Selection& selection, Job& job);

} // namespace rarebit
