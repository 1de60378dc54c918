#include "core/archive/reading/seekable_data.h"

#include "core/archive/reading/packed_reader.h"

#include <algorithm>

namespace rarebit {

bool SeekableData::canSeek(const Entry& entry) {
    return !entry.isEncrypted() || entry.cipher == Cipher::Aes128 || entry.cipher == Cipher::Aes256;
}

SeekableData::SeekableData(const Archive& archive, const Entry& entry)
    : m_archive(&archive), m_entry(&entry) {
    Part only;
    for (Part part : partsOf(entry, only)) {
        if (entry.splitBefore || part.volume != entry.volume + m_extents.size())
            break;
        const u64 volumeSize = archive.info().volumes[part.volume].size;
        const u64 stated =
            std::exchange(part.size, std::min(part.size, volumeSize - std::min(volumeSize, part.offset)));
        m_extents.push_back({available(), part});
        if (part.size < stated)
            break;
    }
}

void SeekableData::readAsStored(u64 offset, MutableBytes buffer) const {
    VolumeOpener volumes(m_archive->storage(), m_archive->info().volumes);
    auto extent = std::ranges::upper_bound(m_extents, offset, {}, &Extent::start);
    for (extent -= extent != m_extents.begin() ? 1 : 0; extent != m_extents.end() && !buffer.empty();
         ++extent) {
        const u64 within = offset - extent->start;
        if (within >= extent->part.size)
            continue;
        const MutableBytes piece = buffer.first(std::min<u64>(buffer.size(), extent->part.size - within));
        const InputFile& volume = volumes.open(extent->part.volume);
        if (volume.read(extent->part.offset + within, piece).size() != piece.size())
            fail({.kind = ErrorKind::FileChanged, .file = volume.path()});
        // Afterwards, since whoever overwrites a file begins at its start.
        volumes.confirmHeaderOf(extent->part);
        offset += piece.size();
        buffer = buffer.subspan(piece.size());
    }
    if (!buffer.empty())
        fail(gapIn(*m_entry, m_archive->info().volumes).value_or(Error{.kind = ErrorKind::DataEndsEarly}));
}

void SeekableData::read(u64 offset, MutableBytes buffer, const Keys* keys) const {
    if (keys == nullptr || buffer.empty()) {
        readAsStored(offset, buffer);
        return;
    }
    // In CBC a block needs only the one before it, which itself comes out wrong and is thrown away.
    constexpr u64 block = sizeof(Block);
    const u64 first = offset < block ? 0 : offset / block * block - block;
    std::vector<u8> text(divideRoundingUp(offset + buffer.size() - first, block) * block);
    readAsStored(first, text);
    makeDecryptor(m_entry->details().encryption, *keys)->decrypt(text);
    std::memcpy(buffer.data(), text.data() + (offset - first), buffer.size());
}

} // namespace rarebit
