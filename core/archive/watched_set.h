#pragma once

#include "core/archive/growing_archive.h"
#include "core/archive/open_archive.h"
#include "core/base/held_files.h"

namespace rarebit {

/// A set whose volumes may arrive, grow or be mended on the disk at any time. They are held by identity. Any
/// thread may use it.
class WatchedSet final : public GrowingArchive {
public:
    /// `first` was opened with `options`, whose storage reads through `files`.
    WatchedSet(std::shared_ptr<const Archive> first, OpenOptions options, std::shared_ptr<HeldFiles> files);

    std::shared_ptr<const Archive> latest() const override;
    /// Scans again if something has changed on the disk, and asks nothing. A scan that fails changes nothing.
    bool grow(JobControl& control) override;

private:
    /// Sizes and dates, by path.
    using Stamps = std::map<std::string, std::pair<u64, i64>>;

    Stamps stampsOf(const std::vector<std::string>& paths) const;
    Stamps stampsOfCandidates() const;
    void adopt(std::shared_ptr<const Archive> archive, Stamps stamps);

    OpenOptions m_options;
    std::shared_ptr<HeldFiles> m_files;
    std::mutex m_scanning;
    Stamps m_candidates; ///< Of the files that may be its missing volumes, at the last scan.
    /// Guards the two below. They change only while m_scanning is held too, so readers wait for no scan.
    mutable std::mutex m_mutex;
    std::shared_ptr<const Archive> m_latest;
    Stamps m_stamps; ///< Of its files.
};

} // namespace rarebit
