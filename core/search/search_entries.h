#pragma once

#include "core/base/limits.h"
#include "core/extract/test_entries.h"
#include "core/search/text_finder.h"

namespace rarebit {

struct EntryHit {
    EntryId entry = 0;
    TextHit hit;
};

using HitHandler = std::function<void(EntryHit)>;

/// How far a search goes into the archives that an archive holds.
struct InnerLimits {
    unsigned depth = limits::innerArchiveDepth;
    u64 heldSize = limits::heldInnerArchivesSize;         ///< At one time.
    u64 unpackedSize = limits::unpackedInnerArchivesSize; ///< In all.
};

/// Looks for a text in the selected files, which are verified on the way, and in the RAR archives among them.
/// `onHit` is called for each file that holds it, on any of the job's threads but on one at a time. The
/// report names what could not be searched whole; such a file can have a hit as well. Hits and problems
/// within an inner archive belong to the selected entry that holds them.
Report searchEntries(const Selection& selection, const TextQuery& query, Job& job, const HitHandler& onHit,
                     const InnerLimits& innerLimits = {});

/// For a process that is about to lose the right to make temporary files.
void reserveRoomForSearch();

/// "inner.rar/film.sub", or the entry's own path.
std::string pathOfHit(const Archive& archive, const EntryHit& found);

} // namespace rarebit
