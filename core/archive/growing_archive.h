#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// A set that may still grow, as a series of scans. Each is an ordinary Archive that never changes. Readers
/// who meet the end of one go on in the next.
class GrowingArchive {
public:
    virtual ~GrowingArchive() = default;

    virtual std::shared_ptr<const Archive> latest() const = 0;
    /// Takes in what has arrived. False if nothing has.
    virtual bool grow(JobControl& control) = 0;
};

/// The entry of a later scan that is this one of an earlier scan, with all the parts that it had there.
std::optional<EntryId> counterpartIn(const Archive& later, const Entry& entry);

} // namespace rarebit
