#pragma once

#include "core/archive/index/set_scanner.h"
#include "core/archive/volumes/volume_names.h"

namespace rarebit {

/// Opens a set one volume at a time, by their names, for a set that is still arriving. It touches no volume
/// before its turn. It, and all that reads its archive, belong to one thread.
class VolumeFeed {
public:
    struct Manner {
        /// Before each further volume, and again while it is absent: Questions::askForVolume().
        bool asks = false;
        /// After a further volume has been scanned.
        std::function<void()> onVolume{};
    };

    /// Scans the volume at `path`. Any before it count as missing, without being a problem.
    VolumeFeed(const std::string& path, OpenOptions options, Job& job, Manner manner);

    /// Unlike any other archive this one grows, and its last entry may be waiting for further parts.
    const std::shared_ptr<const Archive>& archive() const { return m_shared; }
    /// One whose entries and names stay as they are now. Its last entry can still get parts.
    std::shared_ptr<const Archive> snapshot() const { return std::make_shared<Archive>(*m_archive); }
    /// Of the set's first volume, if the feed began at a later one and that is there.
    std::optional<std::string> earlierStart() const;

    /// False if the set has ended. A volume that cannot be had ends it, and is among the problems.
    bool openNext();

private:
    std::unique_ptr<VolumeWalker> find(Volume& absent);
    void take(VolumeWalker& walker);
    void publish(bool goesOn);
    ArchiveInfo& info() { return m_scanner.builder().info(); }

    OpenOptions m_options;
    Job& m_job;
    Manner m_manner;
    KeyBudget m_keyBudget;
    SetScanner m_scanner;
    std::optional<VolumeNames> m_names; ///< Nothing for a single file.
    std::shared_ptr<Archive> m_archive;
    std::shared_ptr<const Archive> m_shared;
};

} // namespace rarebit
