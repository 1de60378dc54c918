#pragma once

#include "core/archive/index/set_scanner.h"
#include "core/archive/volumes/volume_names.h"

namespace rarebit {

/// Scans a set one volume at a time, by their names. It touches no volume before its turn or after it, so
/// they may be downloaded and deleted meanwhile. For one thread.
class StepwiseScan {
public:
    /// Scans the volume at `path`. Any before it count as missing, without being a problem.
    StepwiseScan(const std::string& path, OpenOptions options, Job& job);

    /// If the set goes on, its last volume here is the next one, which is among the problems as absent.
    const std::shared_ptr<const Archive>& soFar() const { return m_soFar; }
    /// Nothing at the end of the set.
    std::optional<std::string> nextPath() const;
    /// The set's first volume, if the scan began at a later one and that is there.
    std::optional<std::string> earlierStart() const;
    /// False if the next volume cannot be had now.
    bool scanNext();

private:
    void take(VolumeWalker& walker);
    void publish(std::optional<Volume::State> next);
    ArchiveInfo& info() { return m_scanner.info(); }

    OpenOptions m_options;
    Job& m_job;
    KeyBudget m_keyBudget;
    SetScanner m_scanner;
    std::optional<VolumeNames> m_names; ///< Nothing for an archive that is no volume.
    std::shared_ptr<const Archive> m_soFar;
};

} // namespace rarebit
