#pragma once

#include "core/archive/disk_state.h"
#include "core/extract/report.h"

namespace rarebit {

struct DisposalContext {
    const DiskState* asRead = nullptr;
    std::vector<const void*> askers{};        ///< The owners of a FileUse that does not count.
    std::vector<std::string> otherArchives{}; ///< Files that must stay.
};

/// Proves, from the disk as it is now, that removing an archive would lose nothing, and returns the files to
/// remove. Otherwise it fails with the reason. `report` is of an extraction that recorded its items.
std::vector<std::string> proveDispensable(const Archive& archive, const Report& report,
                                          const DisposalContext& context, JobControl& control);

} // namespace rarebit
