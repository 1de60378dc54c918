#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// What is wrong with a link or a copy as such, before any data is read.
std::optional<Error> referenceError(const Archive& archive, EntryId id);

/// The kind to compute. Only a split file's last part has its checksum, but the first shows what kind that
/// will be.
ChecksumKind checksumKindOf(const Entry& entry, Container container);

/// Compares what was computed with what is stored. `keys` are null if the data is not encrypted.
std::optional<Error> checksumError(const Entry& entry, const Checksum& computed, const Keys* keys);
bool partIsSound(const Part& part, const Checksum& computed, const Keys* keys);
/// The kind to compute for a part; none if its checksum needs keys that are not there.
ChecksumKind checksumKindOf(const Part& part, const Keys* keys);

} // namespace rarebit
