#pragma once

#include "core/search/search_entries.h"
#include "core/search/unpack_budget.h"

namespace rarebit {

struct SearchedFiles {
    Report report;
    /// The sound files that may be RAR archives, each with the hit in its own bytes, which `onHit` did not
    /// get.
    std::map<EntryId, std::optional<TextHit>> innerArchives;
};

/// Searches the bytes of the selected files, and names the archives of other formats in the report.
/// Every byte is paid for from `budget`, if there is one.
SearchedFiles searchFiles(const Selection& selection, const TextFinder& finder, Job& job,
                          UnpackBudget* budget, const HitHandler& onHit);

} // namespace rarebit
