#pragma once

#include "core/extract/test_entries.h"
#include "core/search/text_finder.h"

namespace rarebit {

struct EntryHit {
    EntryId entry = 0;
    TextHit hit;
};

/// Looks for a text in the selected files, which are verified on the way. `onHit` is called for each file
/// that holds it, on any of the job's threads but on one at a time. The report names the files that could not
/// be read whole; such a file can have a hit as well.
Report searchEntries(const Selection& selection, const TextQuery& query, Job& job,
                     const std::function<void(EntryHit)>& onHit);

} // namespace rarebit
