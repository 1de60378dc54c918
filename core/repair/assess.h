#pragma once

#include "core/extract/report.h"
#include "core/repair/recovery_record.h"
#include "core/repair/recovery_volumes.h"

#include <set>

namespace rarebit {

/// What an archive's recovery data is worth.
struct RecoveryState {
    bool hasRecord = false;
    u64 recoveryVolumes = 0;
    bool intact = true;
    u64 damagedBlocks = 0;
    u64 mendableBlocks = 0;
    u64 lostVolumes = 0; ///< Missing, or damaged beyond their own records.
    /// Whether it can mend all the damage found; nothing if none was found.
    std::optional<bool> enough;
    std::vector<Error> problems;

    bool isPresent() const { return hasRecord || recoveryVolumes > 0; }
};

/// The files that are named as its .rev files.
std::vector<std::string> recoveryVolumePaths(const Archive& archive);
/// From the headers and the names in the folder alone.
bool seemsToHaveRecoveryData(const Archive& archive);

/// Reads all the recovery data, and the volumes that it protects. `report` is that of a test.
RecoveryState assessRecovery(const Archive& archive, const Report& report, JobControl& control);

/// Checks a volume against whichever kind of record it has. `container` is unknown if its signature is gone.
std::optional<RecordFindings> mendByRecord(const std::shared_ptr<InputFile>& file,
                                           std::optional<Container> container, const RecordHint& hint,
                                           JobControl& control, const Patcher& patch);

/// The volumes in which the scan or a test has found damage.
using BlamedFiles = std::set<std::string>;
BlamedFiles blamedFiles(const Archive& archive, const Report& report);

/// Whether a volume is as RAR wrote it, as far as its own checksum or else a test's report can tell.
bool volumeSeemsSound(const Archive& archive, size_t number, const BlamedFiles& blamed,
                      const JobControl& control);

} // namespace rarebit
