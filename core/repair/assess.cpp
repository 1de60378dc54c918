#include "core/repair/assess.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

std::vector<std::string> recoveryVolumePaths(const Archive& archive) {
    const ArchiveInfo& info = archive.info();
    return info.flags.volume
               ? RecoveryVolumes::pathsFor(archive.storage(), VolumeNames(archive.storage(), info.path,
                                                                          info.flags.numberedVolumeNames))
               : std::vector<std::string>();
}

bool isLoss(const Error& problem) {
    return categoryOf(problem.kind) == Category::Damage ||
           categoryOf(problem.kind) == Category::MissingVolume;
}

/// Returns the volumes whose damage their own records mend, or that these show to have none.
std::set<size_t> assessRecords(const Archive& archive, JobControl& control, RecoveryState& state) {
    const ArchiveInfo& info = archive.info();
    std::set<size_t> mendable;
    for (size_t number = 0;
         number < info.volumes.size() && (info.flags.hasRecoveryRecord || info.mainHeaderDamaged); ++number) {
        const Volume& volume = info.volumes[number];
        if (volume.state != Volume::State::Present)
            continue;
        control.addWork(volume.size);
        const auto findings =
            mendByRecord(archive.storage().open(volume.path), info.container,
                         {volume.selfExtractorSize, volume.recoveryRecord}, control, [](u64, Bytes) {});
        state.hasRecord = state.hasRecord || findings || info.flags.hasRecoveryRecord;
        if (findings ? !findings->recordIntact : info.flags.hasRecoveryRecord)
            state.problems.push_back({.kind = ErrorKind::RecoveryDamaged, .file = volume.path});
        if (!findings)
            continue;
        state.damagedBlocks += findings->damagedBlocks;
        state.mendableBlocks += findings->mendedBlocks;
        if (findings->damagedBlocks > 0 && findings->damagedBlocks == findings->mendedBlocks)
            mendable.insert(number);
    }
    return mendable;
}

} // namespace

std::optional<RecordFindings> mendByRecord(const std::shared_ptr<InputFile>& file,
                                           std::optional<Container> container, const RecordHint& hint,
                                           JobControl& control, const Patcher& patch) {
    std::optional<RecordFindings> findings;
    if (container.value_or(Container::Rar5) == Container::Rar5)
        findings = mendByRar5Record(*file, hint, control, patch);
    if (!findings && container.value_or(Container::Rar4) == Container::Rar4)
        findings = mendBySectorParity(file, hint, control, patch);
    return findings;
}

bool volumeSeemsSound(const Archive& archive, size_t number, const Report& report,
                      const JobControl& control) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    if (number >= volumes.size() || volumes[number].state != Volume::State::Present ||
        volumes[number].damagedHeaders)
        return false;
    const Volume& volume = volumes[number];
    if (volume.crc)
        return *volume.crc ==
               crc32OfRange(*archive.storage().open(volume.path), 0, volume.endHeaderOffset, control);
    return std::ranges::none_of(report.problems, [&](const Error& problem) {
        return categoryOf(problem.kind) == Category::Damage && problem.file == volume.path;
    });
}

bool seemsToHaveRecoveryData(const Archive& archive) {
    return archive.info().flags.hasRecoveryRecord || !recoveryVolumePaths(archive).empty();
}

RecoveryState assessRecovery(const Archive& archive, const Report& report, JobControl& control) {
    const ArchiveInfo& info = archive.info();
    RecoveryState state;
    const std::set<size_t> mendable = assessRecords(archive, control, state);
    const RecoveryVolumes revs(archive.storage(), recoveryVolumePaths(archive), control);
    state.recoveryVolumes = revs.usableCount() + revs.damagedPaths().size();
    for (const std::string& path : revs.damagedPaths())
        state.problems.push_back({.kind = ErrorKind::RecoveryDamaged, .file = path});
    state.intact = state.problems.empty();

    if (!state.isPresent() || (std::ranges::none_of(info.problems, isLoss) &&
                               std::ranges::none_of(report.problems, isLoss) && state.damagedBlocks == 0))
        return state;
    for (size_t number = 0; number < std::max(info.volumes.size(), revs.dataVolumes()); ++number) {
        // The scan stops at a missing last volume that it knows of; any after that are missing too.
        const bool checkable = revs.knowsVolumes() &&
                               number < std::min(revs.dataVolumes(), info.volumes.size()) &&
                               info.volumes[number].state == Volume::State::Present;
        const bool sound =
            mendable.contains(number) ||
            (checkable ? revs.isVolumeSound(number, *archive.storage().open(info.volumes[number].path))
                       : volumeSeemsSound(archive, number, report, control));
        state.lostVolumes += sound ? 0 : 1;
    }
    state.enough = state.lostVolumes <= revs.usableCount() && (state.lostVolumes > 0 || !mendable.empty());
    return state;
}

} // namespace rarebit
