#pragma once

#include "app/unrar/output.h"
#include "core/extract/report.h"

#include <unordered_set>

namespace rarebit::unrar {

/// For the closing line of a command.
struct Tally {
    u64 tried = 0;
    u64 errors = 0;
};

/// Tells of one archive's volumes and entries as if they were read one after another. An entry's line is
/// written as late as can be, because some failures must have none. Any thread may use it.
class Transcript {
public:
    Transcript(const Request& request, Output& output, Tally& tally, const JobControl& control);

    void announce(const std::string& volumePath);
    /// From this volume on, which it announces. `destination` is empty or has a last slash.
    void begin(std::shared_ptr<const Archive> archive, size_t volume, std::string destination);
    /// Percentages are of this much work from now on.
    void expectWork(u64 bytes);

    /// All before it are done. `path` is where it is to go, from the destination.
    void comesUp(EntryId id, const std::string& path);
    /// The one that came up last. A symlink is made later, so the report may yet hold a problem of it.
    void isDone(EntryId id, const std::optional<Error>& error);
    /// Shows the entry that is under way, as far as its volumes are known; or else the latest volume.
    void catchUp(std::shared_ptr<const Archive> latest);
    void showProgress();
    /// Those of a stage's problems that have not been told.
    void conclude(const Report& report);
    /// The volumes before `end` that have not come up, and those of the scan's problems that are not beyond.
    void finish(size_t end, bool wantsTheRest);

private:
    struct Current {
        EntryId id = 0;
        std::string path;
        size_t partsShown = 0;
    };

    void sayLine(const std::string& text);
    void enterVolume(size_t number);
    void showLine(Current& current);
    void showParts(Current& current, const std::optional<Error>& error);
    void tellMissingVolume(const Error& error);
    std::string percentage() const;

    const Request& m_request;
    Output& m_output;
    Tally& m_tally;
    const JobControl& m_control;
    std::recursive_mutex m_mutex;
    std::shared_ptr<const Archive> m_archive;
    std::string m_destination;
    size_t m_volume = 0;
    u64 m_workBefore = 0;
    u64 m_work = 0;
    std::optional<Current> m_current;
    std::unordered_set<EntryId> m_failed;
    std::string m_missingVolume;
};

} // namespace rarebit::unrar
