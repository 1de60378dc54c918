#include "core/archive/volumes/volume.h"

#include "core/checksum/crc.h"

#include <algorithm>

namespace rarebit {

HeaderMark HeaderMark::of(u64 offset, Bytes stored) {
    return {offset + stored.size(), static_cast<u32>(stored.size()), crc32(stored)};
}

Error volumeError(std::span<const Volume> volumes, u64 number) {
    // Beyond the set: the entry claims a part before the first volume, or after the last.
    if (number >= volumes.size())
        return {.kind = ErrorKind::DataEndsEarly};
    const Volume& volume = volumes[number];
    constexpr std::array kinds{ErrorKind::DamagedVolume, ErrorKind::MissingVolume, ErrorKind::ForeignVolume,
                               ErrorKind::VolumesOnPipe};
    return {.kind = kinds.at(static_cast<size_t>(volume.state)), .file = volume.path, .number = number + 1};
}

const InputFile& VolumeOpener::open(u32 number) {
    if (m_file && m_number == number)
        return *m_file;
    m_file.reset();
    const Volume& volume = m_volumes->at(number);
    std::shared_ptr<InputFile> file = m_storage->open(volume.path);
    // It may have grown, as a download does; what was scanned is still where it was.
    if (file->size() < volume.size)
        fail({.kind = ErrorKind::FileChanged, .file = volume.path});
    m_number = number;
    m_file = std::move(file);
    return *m_file;
}

void VolumeOpener::confirmHeaderOf(const Part& part) {
    const Volume& volume = m_volumes->at(part.volume);
    if (!volume.marks)
        return;
    const auto mark = std::ranges::lower_bound(*volume.marks, part.offset, {}, &HeaderMark::dataOffset);
    if (mark == volume.marks->end() || mark->dataOffset != part.offset)
        return;
    std::vector<u8> stored(mark->size);
    if (crc32(open(part.volume).read(part.offset - mark->size, stored)) != mark->crc)
        fail({.kind = volume.isListedFromRecord ? ErrorKind::NotAsListed : ErrorKind::FileChanged,
              .file = volume.path});
}

} // namespace rarebit
