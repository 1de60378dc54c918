#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// If `path` is a pipe, reads it to its end and returns a storage with that one file; else `storage`.
/// A RAR archive cannot be read in passing: its tree, its copies and its recovery data all look back.
std::shared_ptr<const Storage> drainIfPiped(std::shared_ptr<const Storage> storage, const std::string& path,
                                            const JobControl& control);

} // namespace rarebit
