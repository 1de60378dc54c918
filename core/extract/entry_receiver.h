#pragma once

#include "core/archive/entry_reader.h"

#include <functional>

namespace rarebit {

/// Takes wanted entries, one at a time.
class EntryReceiver {
public:
    virtual ~EntryReceiver() = default;
    /// Where the entry's bytes go; null to only verify them. If it fails, that is the entry's result.
    virtual EntrySink* begin(EntryId id) = 0;
    /// A failure thrown from here ends the whole job.
    virtual void end(EntryId id, const std::optional<Error>& error) = 0;
    /// Whether even an empty entry costs it much. Small ones may then come late, and on any thread.
    virtual bool isSlowPerEntry() const { return false; }
};

using ReceiverFactory = std::function<std::unique_ptr<EntryReceiver>()>;

} // namespace rarebit
