#pragma once

#include "core/archive/entry_reader.h"

#include <functional>

namespace rarebit {

/// Takes the wanted entries that one worker thread reads.
class EntryReceiver {
public:
    virtual ~EntryReceiver() = default;
    /// Where the entry's bytes go; null to only verify them. If it fails, that is the entry's result.
    virtual EntrySink* begin(EntryId id) = 0;
    /// A failure thrown from here ends the whole job.
    virtual void end(EntryId id, const std::optional<Error>& error) = 0;
};

using ReceiverFactory = std::function<std::unique_ptr<EntryReceiver>()>;

/// Reads the wanted entries on the job's threads, within its memory limit, and returns when all of the
/// threads have stopped. Fails if cancelled. With `inTurn`, it reads through that instead, in archive order.
void readEntries(const Archive& archive, const std::vector<bool>& wanted, Job& job, bool salvage,
                 EntryReader* inTurn, const ReceiverFactory& makeReceiver);

} // namespace rarebit
