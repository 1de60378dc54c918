#pragma once

#include "core/archive/selection.h"
#include "ui/document/reading.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// Puts an extraction's report into words. For a worker.
TaskOutcome outcomeOfExtraction(const Report& report, const Selection& selection, const Reading& reading);

} // namespace rarebit::ui
