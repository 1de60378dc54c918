#pragma once

#include <optional>
#include <span>
#include <string>

namespace rarebit {

/// While it lives, it tells every Rarebit process that a file is in use, without keeping the file open: that
/// would stop the user from ejecting its drive. It does not touch the file, so any thread may make one.
class FileUse {
public:
    /// `path` is absolute. `owner` is any address by which the user of the file knows its own marks.
    FileUse(std::string path, const void* owner);
    FileUse(const FileUse&) = delete;
    FileUse& operator=(const FileUse&) = delete;
    ~FileUse();

    /// Whether this process has marked a file below a folder.
    static bool existsBelow(const std::string& folder);
    /// One of the files that anybody but `owners` has marked, or that another process has open.
    static std::optional<std::string> findAmong(std::span<const std::string> paths,
                                                std::span<const void* const> owners);

private:
    std::string m_path;
    const void* m_owner;
};

} // namespace rarebit
