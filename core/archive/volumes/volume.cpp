#include "core/archive/volumes/volume.h"

namespace rarebit {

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

} // namespace rarebit
