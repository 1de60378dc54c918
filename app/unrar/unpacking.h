#pragma once

#include "app/unrar/paused_set.h"
#include "app/unrar/prompts.h"
#include "app/unrar/transcript.h"
#include "core/archive/entry_reader.h"

namespace rarebit::unrar {

/// Extracts, tests or prints one archive. Callers expect each prompt at its entry's turn, so it goes in
/// stages, each of which ends before the next entry that needs one. Without prompts there is one stage, on
/// all threads.
class Unpacking {
public:
    Unpacking(Request& request, Prompts& prompts, Output& output, Tally& tally, Job& job);

    /// Returns the paths of the set's volumes.
    std::vector<std::string> run(const std::string& path, const OpenOptions& options);

private:
    enum class Part : u8 { All, Files, FoldersAndLinks };

    void open(const std::string& path, const OpenOptions& options);
    size_t endOfVolumes() const;
    EntryId firstEntryFrom(size_t volume) const;
    void goThrough(GrowingArchive& set);
    void goThrough(const std::shared_ptr<const Archive>& archive, EntryId first, EntryId end, Part part);
    void runStage(const Selection& selection);
    Report extract(const Selection& selection);
    Report test(const Selection& selection);
    Report readInTurn(const Selection& selection);
    EntryReader& reader();

    Request& m_request;
    Prompts& m_prompts;
    Output& m_output;
    Tally& m_tally;
    Job& m_job;
    Transcript m_transcript;
    std::optional<PausedSet> m_pausedSet;
    std::shared_ptr<const Archive> m_archive;
    size_t m_firstVolume = 0;
    std::optional<EntryReader> m_reader;
    std::set<std::string> m_madeFolders;
    ExtractOptions m_extraction;
    bool m_stopped = false; ///< By a failure that every further stage would meet.
};

} // namespace rarebit::unrar
