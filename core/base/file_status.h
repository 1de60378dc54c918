#pragma once

#include "core/base/bytes.h"
#include "core/base/descriptor.h"

#include <optional>
#include <string>

namespace rarebit {

/// Differs once a file was written to, replaced or removed. Inode numbers are left out: on shares and FAT
/// they change by themselves.
struct FileStamp {
    std::optional<u64> size; ///< Nothing if there is no such file.
    i64 modified = 0;
    i64 changed = 0;

    static FileStamp of(const std::string& path);
    static FileStamp of(const Descriptor& file);
    auto operator<=>(const FileStamp&) const = default;
};

/// Which file a path leads to, under whatever name.
struct FileIdentity {
    u64 device = 0;
    u64 inode = 0;
    i64 born = 0; ///< A new file often gets the inode of one just removed.

    /// Nothing if there is no such file.
    static std::optional<FileIdentity> of(const std::string& path);
    static std::optional<FileIdentity> of(const Descriptor& file);
    /// The same, but of a symlink itself.
    static std::optional<FileIdentity> ofName(const std::string& path);
    auto operator<=>(const FileIdentity&) const = default;
};

/// Absolute and without symlinks; `path` itself if there is no such file.
std::string realPathOf(const std::string& path);

} // namespace rarebit
