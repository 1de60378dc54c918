#pragma once

#include "core/archive/volumes/volume_names.h"
#include "core/base/job_control.h"
#include "core/format/entry.h"

#include <functional>

namespace rarebit {

/// The .rev files of a volume set.
class RecoveryVolumes {
public:
    /// The paths of the files that are named as this set's .rev files.
    static std::vector<std::string> pathsFor(const Storage& storage, const VolumeNames& names);

    /// Reads and verifies them all, and keeps those that are sound and agree with each other.
    RecoveryVolumes(const Storage& storage, const std::vector<std::string>& paths, JobControl& control);

    size_t dataVolumes() const { return m_shape.dataVolumes; }
    size_t usableCount() const { return m_usable.size(); }
    std::vector<std::string> usablePaths() const;
    const std::vector<std::string>& damagedPaths() const { return m_damaged; }
    /// RAR 5's .rev files know each volume's size and checksum; RAR 3's do not.
    bool knowsVolumes() const { return !m_shape.table.empty(); }
    bool isVolumeSound(size_t number, const InputFile& file) const;

    using Opener = std::function<std::shared_ptr<InputFile>(size_t number)>;
    using Writer = std::function<void(size_t number, u64 offset, Bytes data)>;
    /// Whether the usable ones were made for exactly these volumes. Reads them all.
    bool wereMadeFor(size_t volumeCount, const Opener& openVolume) const;
    /// Streams the lost volumes, of which there may be usableCount(), each from start to end. RAR 3's come at
    /// the length of the longest.
    void rebuild(const std::vector<size_t>& lost, const Opener& openVolume, const Writer& write) const;

private:
    struct Shape {
        size_t dataVolumes = 0;
        size_t recoveryVolumes = 0;
        u64 parityOffset = 0;
        u64 paritySize = 0;
        bool hasTrailer = false;
        std::vector<u8> table{}; ///< For each volume its size and CRC32.

        auto operator<=>(const Shape&) const = default;
    };
    using Parsed = std::optional<std::pair<Shape, size_t>>;

    Parsed parseRar5(const InputFile& file) const;
    Parsed parseRar3(const InputFile& file) const;
    u64 volumeSize(size_t number) const;

    const Storage& m_storage;
    JobControl& m_control;
    Shape m_shape;
    std::map<size_t, std::string> m_usable;
    std::vector<std::string> m_damaged;
};

u32 crc32OfRange(const InputFile& file, u64 start, u64 end, const JobControl& control);

} // namespace rarebit
