#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"
#include "core/extract/report.h"

namespace rarebit {

/// Decodes and verifies the selection, and writes nothing.
Report testEntries(const Selection& selection, Job& job);

/// What is wrong with a link or a copy as such, before any data is read.
std::optional<Error> referenceError(const Archive& archive, EntryId id);

} // namespace rarebit
