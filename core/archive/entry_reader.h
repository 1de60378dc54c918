#pragma once

#include "core/archive/run_reader.h"

namespace rarebit {

/// Reads single entries on request. Going forward through a solid run continues the stream.
class EntryReader {
public:
    EntryReader(std::shared_ptr<const Archive> archive, Job& job);

    /// Streams the contents of a file, a hard link or a copy. Returns what is wrong with them; fails only
    /// when cancelled.
    std::optional<Error> read(EntryId id, EntrySink& sink);

private:
    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    HelperPool m_helpers;
    RunReader m_reader;
    std::vector<EntryId> m_run;
};

} // namespace rarebit
