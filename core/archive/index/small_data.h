#pragma once

#include "core/archive/job.h"
#include "core/archive/volumes/volume.h"

namespace rarebit {

/// Unpacks a comment or a link target during the scan, with a decoder of its own and only the
/// passwords already known. Nothing if it is damaged or locked. The caller bounds its size and
/// the cost of its key.
std::optional<std::string> readSmallEntry(const Entry& entry, const Storage& storage,
                                          const std::vector<Volume>& volumes, Keyring& keyring, Job& job);

/// Nothing if it is damaged.
std::optional<std::string> unpackEmbeddedComment(const EmbeddedComment& comment, const JobControl& control);

} // namespace rarebit
