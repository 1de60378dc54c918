#pragma once

#include "core/archive/cache/decoded_runs.h"
#include "core/archive/growing_archive.h"

namespace rarebit {

/// Takes entries in turn, for one thread. Going forward through a solid run continues the stream.
class EntryReader {
public:
    /// With `salvage`, it decodes as far as it can what is already known to be damaged or incomplete.
    EntryReader(std::shared_ptr<const Archive> archive, Job& job, bool salvage = false);
    /// For a set that only ever gets more at its end. An entry that lacks its next part lets it grow.
    EntryReader(GrowingArchive& set, Job& job, bool salvage = false);

    /// Lets the job's other threads help with long runs. They read ahead, which a growing set must not.
    void useHelpers() { m_usesHelpers = true; }
    /// Announces all the reads to come. Whatever their order, a solid run is then decoded once, and no
    /// further than needed: what comes up before its turn waits in the cache, for as long as there is room.
    void expect(std::span<const EntryId> ids);

    /// Streams the contents of a file, a hard link or a copy. Returns what is wrong with them; fails only
    /// when cancelled.
    std::optional<Error> read(EntryId id, EntrySink& sink);

private:
    void followLatestScan();
    std::optional<Error> readForward(EntryId source, EntrySink& sink);
    std::optional<Error> readThroughCache(EntryId source, EntrySink& sink);
    void startRunOf(EntryId source);

    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    HelperPool m_helpers;
    RunReader m_reader;
    RunReader m_storedReader; ///< Stored files lie between the members of a run, and must not end it.
    bool m_usesHelpers = false;
    GrowingArchive* m_set = nullptr;
    std::vector<EntryId> m_run;
    EntryId m_stored = 0;
    std::vector<bool> m_expected;         ///< By source; empty if no reads were announced.
    std::unique_ptr<DecodedRuns> m_cache; ///< If they go back.
};

} // namespace rarebit
