#pragma once

#include "core/archive/archive.h"
#include "core/base/file_status.h"

#include <set>

namespace rarebit {

/// What an extraction must not replace, because it reads it: the archive's files, and the symlinks on the
/// way to them.
class InputFiles {
public:
    explicit InputFiles(const Archive& archive);

    /// `ignoresCase` is about the file system that `path` is on.
    bool contains(const std::string& path, bool ignoresCase) const;

private:
    void add(const std::string& path);

    std::set<std::optional<FileIdentity>> m_identities;
    std::set<FileStamp> m_stamps;
};

} // namespace rarebit
