#pragma once

#include "core/base/storage.h"
#include "core/format/header.h"

namespace rarebit {

struct RecoveryLocation {
    u64 headerOffset = 0;
    u64 dataOffset = 0;
    u64 dataSize = 0;
    SectorParity parity{};
};

/// The stored bytes of a header, in short, by which a reader can see that it is really there.
struct HeaderMark {
    u64 dataOffset = 0; ///< Where it ends.
    u32 size = 0;
    u32 crc = 0;

    static HeaderMark of(u64 offset, Bytes stored);
};

/// One file of an archive, as the scan found it.
struct Volume {
    enum class State : u8 { Present, Missing, Foreign, BeyondPipe };

    std::string path;
    State state = State::Missing;
    u64 size = 0;
    u64 selfExtractorSize = 0;
    bool damagedHeaders = false;
    std::optional<RecoveryLocation> recoveryRecord{};
    u64 endHeaderOffset = 0;
    u64 archiveEnd = 0; ///< Behind the end header; 0 without one.
    std::optional<u32> crc{};
    std::vector<CutPiece> pieces{};
    bool isListedFromRecord = false; ///< Some of its headers were taken from its quick-open record, unseen.
    /// In order. Those headers have one, and those of large stored files.
    std::shared_ptr<const std::vector<HeaderMark>> marks{};
};

/// Says why data that should be in volume `number` cannot be had.
Error volumeError(std::span<const Volume> volumes, u64 number);

/// Opens volumes as they are read, and keeps just the latest open. One object serves one thread.
class VolumeOpener {
public:
    VolumeOpener(const Storage& storage, const std::vector<Volume>& volumes)
        : m_storage(&storage), m_volumes(&volumes) {}

    const InputFile& open(u32 number);
    /// Fails if the header before this part has a mark, and is not what the mark says.
    void confirmHeaderOf(const Part& part);
    const std::vector<Volume>& volumes() const { return *m_volumes; }

private:
    const Storage* m_storage;
    const std::vector<Volume>* m_volumes;
    std::shared_ptr<InputFile> m_file;
    u32 m_number = 0;
};

} // namespace rarebit
