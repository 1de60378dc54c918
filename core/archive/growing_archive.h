#pragma once

#include "core/archive/open_archive.h"
#include "core/base/held_files.h"

namespace rarebit {

/// A set whose volumes may still arrive, grow or be mended, as a series of scans. Each is an ordinary Archive
/// that never changes. The volumes are held by identity. Any thread may use it.
class GrowingArchive {
public:
    /// `first` was opened with `options`, whose storage reads through `files`.
    GrowingArchive(std::shared_ptr<const Archive> first, OpenOptions options,
                   std::shared_ptr<HeldFiles> files);

    std::shared_ptr<const Archive> latest() const;
    /// Scans again if something has changed on the disk, and asks nothing. A scan that fails changes nothing.
    std::shared_ptr<const Archive> refresh(JobControl& control);

private:
    /// Sizes and dates, by path.
    using Stamps = std::map<std::string, std::pair<u64, i64>>;

    Stamps stampsOf(const std::vector<std::string>& paths) const;
    Stamps stampsOfCandidates() const;
    std::shared_ptr<const Archive> scan(JobControl& control) const;
    void adopt(std::shared_ptr<const Archive> archive, Stamps stamps);

    OpenOptions m_options;
    std::shared_ptr<HeldFiles> m_files;
    mutable std::mutex m_mutex;
    std::shared_ptr<const Archive> m_latest;
    Stamps m_stamps;     ///< Of its files.
    Stamps m_candidates; ///< Of the files that may be its missing volumes, at the last scan.
};

/// The entry of a later scan that is this one of an earlier scan.
std::optional<EntryId> counterpartIn(const Archive& later, const Entry& entry);

} // namespace rarebit
