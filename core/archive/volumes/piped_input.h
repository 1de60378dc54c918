#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// Whether the path stands for an open descriptor, and so says nothing of what the archive is called.
bool namesAPipe(std::string_view path);

/// If `path` is a pipe, reads it to its end and returns a storage with that one file; else `storage`.
/// A RAR archive cannot be read in passing: its tree, its copies and its recovery data all look back.
std::shared_ptr<const Storage> drainIfPiped(std::shared_ptr<const Storage> storage, const std::string& path,
                                            const JobControl& control);

} // namespace rarebit
