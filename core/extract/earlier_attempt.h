#pragma once

#include "core/extract/output_plan.h"

namespace rarebit {

/// What an earlier extraction of the same archive has done that need not be done again. `before` and `now`
/// are the two readings of it. Enters those entries into `builder`.
PlanPresets whatStillStands(const EntryTree& before, const Report& earlier, const EntryTree& now,
                            JobControl& control, ReportBuilder& builder);

} // namespace rarebit
