#pragma once

#include "confine/destination.h"

namespace rarebit::ui {

/// Runs a job's writing on a thread of its own, which the kernel keeps within `folder`. A folder that had to
/// be made does not stay if the result has problems and it is empty. For a worker.
template <typename Work> auto writeInto(const std::string& folder, Work work) {
    confine::Destination destination(folder);
    auto result = confine::runWritingBelow(folder, work);
    if (result.problems.empty())
        destination.keep();
    return result;
}

} // namespace rarebit::ui
