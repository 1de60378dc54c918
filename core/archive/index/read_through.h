#pragma once

#include "core/archive/open_archive.h"
#include "core/archive/volumes/volume_walker.h"

#include <chrono>

namespace rarebit {

/// For a scan after which data is read. On a slow disk it reads through small entries rather than
/// jump over them, and leaves them in the system's cache: the disk then makes one pass, not one and a seek
/// for each header. It stops before the cache would overflow, and where the storage has none.
class ReadThrough {
public:
    ReadThrough(const OpenOptions& options, JobControl& control) : m_options(options), m_control(control) {}
    ReadThrough(const ReadThrough&) = delete;
    ReadThrough& operator=(const ReadThrough&) = delete;
    /// The progress that it has shown is no part of the work that follows.
    ~ReadThrough();

    /// As VolumeWalker::next().
    Header* next(VolumeWalker& walker);

private:
    using Duration = std::chrono::nanoseconds;

    bool isWorthReading(const Header& header, u64 size);
    void read(const InputFile& file, u64 offset, u64 size);
    void review(const InputFile& file, u64 offset, MutableBytes lastPiece);
    void showProgress(const InputFile& file, u64 offset);

    const OpenOptions& m_options;
    JobControl& m_control;
    bool m_isAboutToJump = false;
    std::array<Duration, 2> m_lastJumps{};
    std::optional<u64> m_room; ///< Left in the system's cache.
    std::vector<u8> m_buffer;
    // Since the last review.
    u64 m_bytesRead = 0;
    Duration m_readingTime{};
    int m_cacheMisses = 0;
    std::string m_shownVolume;
    u64 m_shownOffset = 0;
};

} // namespace rarebit
