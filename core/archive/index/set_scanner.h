#pragma once

#include "core/archive/index/index_builder.h"
#include "core/archive/index/read_through.h"
#include "core/archive/open_archive.h"
#include "core/archive/volumes/volume_walker.h"

#include <chrono>

namespace rarebit {

class VolumeFinder;
struct VolumeLayout;

/// Checks the options, and gives their storage with `path` as one file, even if it is a pipe or cut in
/// pieces.
std::shared_ptr<const Storage> prepareInput(const std::string& path, const OpenOptions& options,
                                            const JobControl& control);

/// Takes the headers of a set into an index, volume by volume.
class SetScanner {
public:
    SetScanner(std::shared_ptr<const Storage> storage, const OpenOptions& options, KeyBudget& keyBudget,
               Job& job);

    /// The whole set that this volume belongs to.
    std::shared_ptr<const Archive> scan(const std::string& path);
    /// Just these volumes, in this arrangement.
    std::shared_ptr<const Archive> scan(const VolumeLayout& layout);

private:
    friend class StepwiseScan;
    using Clock = std::chrono::steady_clock;

    std::unique_ptr<VolumeWalker> walkerFor(const std::string& path);
    void describe(const VolumeWalker& given);
    bool isPartOfSet(VolumeWalker& given);
    /// Whether this volume can follow those that have been scanned.
    bool continuesScan(VolumeWalker& walker);
    /// Returns whether another volume follows, if this one tells.
    std::optional<bool> scanVolume(VolumeWalker& walker);
    ArchiveInfo& info() { return m_builder.info(); }
    std::shared_ptr<const Archive> finish();
    void scanSet(std::unique_ptr<VolumeWalker> given);
    std::unique_ptr<VolumeWalker> findVolume(VolumeFinder& finder, u64 number, bool mayAsk);
    void takeQuickOpenRecord(VolumeWalker& walker);
    /// Fails if one more would be too many.
    void checkVolumeCount();
    void recordDamage(VolumeWalker& walker);
    void takeSnapshot();

    const OpenOptions& m_options;
    Job& m_job;
    std::shared_ptr<const Storage> m_storage;
    KeyBudget& m_keyBudget;
    IndexBuilder m_builder;
    ReadThrough m_readThrough{m_options, m_job.control};
    bool m_lostAVolume = false;
    Clock::duration m_snapshotInterval = std::chrono::milliseconds(10);
    Clock::time_point m_nextSnapshot = Clock::now() + m_snapshotInterval;
};

} // namespace rarebit
