#include "core/repair/assess.h"

#include <algorithm>
#include <map>

namespace rarebit {
namespace {

/// Returns the volumes in which their own records find damage, and for each whether all of it can be mended.
std::map<size_t, bool> assessRecords(const Archive& archive, JobControl& control, RecoveryState& state) {
    const ArchiveInfo& info = archive.info();
    std::map<size_t, bool> damaged;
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
        if (findings->damagedBlocks > 0)
            damaged[number] = findings->damagedBlocks == findings->mendedBlocks;
    }
    return damaged;
}

/// RAR 5's .rev files know each volume's checksum.
void addVolumesThatDiffer(const Archive& archive, const RecoveryVolumes& revs,
                          std::map<size_t, bool>& damaged) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    std::vector<size_t> differing;
    size_t matching = 0;
    for (size_t number = 0; revs.knowsVolumes() && number < std::min(volumes.size(), revs.dataVolumes());
         ++number) {
        if (volumes[number].state != Volume::State::Present || damaged.contains(number))
            continue;
        if (revs.isVolumeSound(number, *archive.storage().open(volumes[number].path)))
            ++matching;
        else
            differing.push_back(number);
    }
    // If none matches, they are another set's.
    for (size_t i = 0; matching > 0 && i < differing.size(); ++i)
        damaged[differing[i]] = false;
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

BlamedFiles blamedFiles(const Archive& archive, const Report& report) {
    BlamedFiles files;
    for (const std::vector<Error>* problems : {&archive.info().problems, &report.problems}) {
        for (const Error& problem : *problems) {
            if (categoryOf(problem.kind) == Category::Damage)
                files.insert(problem.file);
        }
    }
    return files;
}

bool volumeSeemsSound(const Archive& archive, size_t number, const BlamedFiles& blamed,
                      const JobControl& control) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    if (number >= volumes.size() || volumes[number].state != Volume::State::Present ||
        volumes[number].damagedHeaders)
        return false;
    const Volume& volume = volumes[number];
    if (volume.crc)
        return *volume.crc ==
               crc32OfRange(*archive.storage().open(volume.path), 0, volume.endHeaderOffset, control);
    return !blamed.contains(volume.path);
}

std::vector<std::string> recoveryVolumePaths(const Archive& archive) {
    const ArchiveInfo& info = archive.info();
    return info.flags.volume
               ? RecoveryVolumes::pathsFor(archive.storage(), VolumeNames(archive.storage(), info.path,
                                                                          info.flags.numberedVolumeNames))
               : std::vector<std::string>();
}

bool seemsToHaveRecoveryData(const Archive& archive) {
    return archive.info().flags.hasRecoveryRecord || !recoveryVolumePaths(archive).empty();
}

RecoveryState assessRecovery(const Archive& archive, const Report& report, JobControl& control) {
    const ArchiveInfo& info = archive.info();
    RecoveryState state;
    std::map<size_t, bool> damaged = assessRecords(archive, control, state);
    const RecoveryVolumes revs(archive.storage(), recoveryVolumePaths(archive), control);
    state.recoveryVolumes = revs.usableCount() + revs.damagedPaths().size();
    for (const std::string& path : revs.damagedPaths())
        state.problems.push_back({.kind = ErrorKind::RecoveryDamaged, .file = path});
    state.intact = state.problems.empty();

    // No entry's checksum covers a self-extractor's program, for one.
    addVolumesThatDiffer(archive, revs, damaged);
    const BlamedFiles blamed = blamedFiles(archive, report);
    for (const auto& [number, mendable] : damaged) {
        if (!blamed.contains(info.volumes[number].path))
            state.problems.push_back(
                {.kind = ErrorKind::RecoveryShowsDamage, .file = info.volumes[number].path});
    }
    if (!state.isPresent() || (damaged.empty() && std::ranges::none_of(info.problems, isDamageOrLoss) &&
                               std::ranges::none_of(report.problems, isDamageOrLoss)))
        return state;

    u64 unmendable = 0;
    // The scan stops at a missing last volume that it knows of; any after that are missing too.
    for (size_t number = 0; number < std::max(info.volumes.size(), revs.dataVolumes()); ++number) {
        const auto known = damaged.find(number);
        const bool sound =
            known != damaged.end() ? known->second : volumeSeemsSound(archive, number, blamed, control);
        unmendable += sound ? 0 : 1;
    }
    state.lostVolumes = info.flags.volume ? unmendable : 0;
    state.enough = unmendable <= revs.usableCount() && (unmendable > 0 || !damaged.empty());
    return state;
}

} // namespace rarebit
