#pragma once

#include "core/archive/archive.h"
#include "core/base/file_status.h"

#include <set>

namespace rarebit {

/// What an extraction must not replace, because it reads it: the archive's files, and the symlinks on the
/// way to them.
class InputFiles {
public:
    InputFiles(const Archive& archive, const std::vector<std::string>& otherArchives);

    /// `ignoresCase` is about the file system that `path` is on.
    bool contains(const std::string& path, bool ignoresCase) const;

private:
    void add(const std::string& path);

    std::set<std::optional<FileIdentity>> m_identities;
    std::set<FileStamp> m_stamps;
    std::set<std::string> m_families; ///< Of the other archives, whose volumes may not be known yet.
};

} // namespace rarebit
