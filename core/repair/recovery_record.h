#pragma once

#include "core/archive/volumes/volume.h"
#include "core/base/job_control.h"

#include <functional>

namespace rarebit {

struct RecordFindings {
    u64 damagedBlocks = 0;
    u64 mendedBlocks = 0;
    u64 capacity = 0; ///< How many neighbouring blocks the record can mend.
    bool recordIntact = true;
};

/// Takes verified bytes that belong at an offset of the volume.
using Patcher = std::function<void(u64 offset, Bytes data)>;

/// What the scan knew of the volume; all of it may be absent.
struct RecordHint {
    u64 signatureOffset = 0;
    std::optional<RecoveryLocation> location{};
};

/// These check a volume against its recovery record and pass on what they can mend. They return nothing
/// if there is no usable record, and add the volume's size to the job's progress.
std::optional<RecordFindings> mendByRar5Record(const InputFile& file, const RecordHint& hint,
                                               JobControl& control, const Patcher& patch);
std::optional<RecordFindings> mendBySectorParity(const std::shared_ptr<InputFile>& file,
                                                 const RecordHint& hint, JobControl& control,
                                                 const Patcher& patch);

/// Calls `visit` with every offset from `start` on at which `marker` stands.
void forEachOccurrence(const InputFile& file, u64 start, std::string_view marker, const JobControl& control,
                       const std::function<void(u64)>& visit);

} // namespace rarebit
