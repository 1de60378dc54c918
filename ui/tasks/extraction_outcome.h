#pragma once

#include "core/archive/selection.h"
#include "ui/document/reading.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// Puts an extraction's report into words. For a worker.
TaskOutcome outcomeOfExtraction(const Report& report, const Selection& selection, const Reading& reading);

/// Moves the archive's files to the trash if every entry was written and verified, and says in `outcome`
/// what became of them. For a worker.
bool trashIfExtracted(const Report& report, const Selection& selection, const Reading& reading,
                      TaskOutcome& outcome);

} // namespace rarebit::ui
