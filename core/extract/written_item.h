#pragma once

#include "core/base/job_control.h"
#include "core/extract/folder.h"

#include <vector>

namespace rarebit {

/// What an extraction did for one entry, in enough detail to look later whether it still holds.
struct WrittenItem {
    enum class Kind : u8 { Nothing, Skipped, Folder, File, Link };

    Kind kind = Kind::Nothing;
    std::string path{}; ///< From the report's folder. For a skipped entry: of what was in its way.
    /// Of a file's contents or a link's target. The archive's checksum may be weak, keyed or absent.
    u64 size = 0;
    u64 crc64 = 0;
};

/// Looks at what is on the disk now in the place of written items. It follows no link.
class WrittenItemChecker {
public:
    WrittenItemChecker(std::string folder, JobControl& control)
        : m_root(std::move(folder)), m_control(control) {}

    std::optional<DiskItem> find(const WrittenItem& item);
    /// Reads it back. Nothing if it is as it was written; else OutputChanged, or why it cannot be read.
    std::optional<Error> differenceIn(const WrittenItem& item);

private:
    /// Null if it is gone.
    const Folder* parentOf(const WrittenItem& item);
    bool holdsWrittenBytes(const Folder& folder, const std::string& name, const WrittenItem& item);

    std::string m_root;
    JobControl& m_control;
    std::optional<Folder> m_parent;
    std::string m_parentPath;
    std::vector<u8> m_buffer = std::vector<u8>(256 * KiB);
};

} // namespace rarebit
