#pragma once

#include "core/archive/selection.h"
#include "ui/document/reading.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// One attempt at extracting.
struct Extraction {
    std::shared_ptr<const Reading> reading;
    Report report;
};

/// Puts it into words. For a worker.
TaskOutcome outcomeOf(const Extraction& extraction, const Selection& selection);

} // namespace rarebit::ui
