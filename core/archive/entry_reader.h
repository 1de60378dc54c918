#pragma once

#include "core/archive/reading/run_reader.h"
#include "core/base/spill_file.h"

#include <thread>

namespace rarebit {

/// Reads single entries on request. Going forward through a solid run continues the stream.
class EntryReader {
public:
    /// With `salvage`, it decodes as far as it can what is already known to be damaged or incomplete.
    EntryReader(std::shared_ptr<const Archive> archive, Job& job, bool salvage = false);
    ~EntryReader();

    /// For the archive of a VolumeFeed: an entry that lacks its next part waits for `openNext`.
    void feedFrom(const std::function<bool()>& openNext);
    /// Lets the job's other threads help with long runs. They read ahead, which a feed must not.
    void useHelpers() { m_usesHelpers = true; }

    /// Announces all the reads to come. Whatever their order, a solid run is then decoded once, and no
    /// further than needed: what comes up before its turn is put aside, for as long as there is room.
    void expect(std::span<const EntryId> ids);
    /// Streams the contents of a file, a hard link or a copy. Returns what is wrong with them; fails only
    /// when cancelled.
    std::optional<Error> read(EntryId id, EntrySink& sink);

private:
    struct SetAside {
        u64 offset = 0;
        u64 size = 0;
        std::optional<Error> error;
    };
    class Recorder;

    std::optional<EntryId> sourceOf(EntryId id) const;
    bool shouldSetAside(EntryId id) const;
    std::optional<Error> readSource(EntryId source, EntrySink& sink);
    void startRunOf(EntryId source);
    bool continuesRunTo(EntryId source);
    void startHelpers();
    void passNext();
    std::optional<Error> readAndSetAside(EntrySink* sink);
    std::optional<Error> replay(const SetAside& entry, EntrySink& sink);

    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    HelperPool m_helpers;
    RunReader m_reader;
    RunReader m_storedReader; ///< Stored files lie between the members of a run, and must not end it.
    std::vector<std::jthread> m_helperThreads;
    bool m_usesHelpers = false;
    std::vector<EntryId> m_run;
    bool m_runMayGrow = false;
    std::vector<u32> m_readsToCome; ///< By source; empty if none were announced.
    std::unordered_map<EntryId, SetAside> m_setAside;
    SpillFile m_spill{SpillFile::Need::Cache};
    bool m_spillIsFull = false;
};

} // namespace rarebit
