#pragma once

#include "core/extract/entry_receiver.h"

namespace rarebit {

/// Reads the wanted entries on the job's threads, within its memory limit, and returns when all of the
/// threads have stopped. Fails if cancelled.
void readEntries(const Archive& archive, const std::vector<bool>& wanted, Job& job, bool salvage,
                 const ReceiverFactory& makeReceiver);

} // namespace rarebit
