#include "core/archive/volumes/volume_facts.h"

#include "core/checksum/crc.h"

#include <utility>

namespace rarebit {
namespace {

Seam seamOf(const Header& header) {
    const Entry& entry = header.entry;
    return {header.name,      entry.sizeKnown ? std::optional(entry.size) : std::nullopt,
            entry.cipher,     entry.modified(),
            entry.attributes, entry.details().encryption.salt};
}

bool mayBeSameFile(const Seam& a, const Seam& b) {
    return a.name == b.name && a.cipher == b.cipher && (!a.size || !b.size || a.size == b.size);
}

u64 withHeader(u64 fingerprint, const Header& header) {
    const auto numbers = std::bit_cast<std::array<u8, 16>>(std::array{header.next, header.entry.size});
    return crc64(header.entry.checksum().bytes, crc64(numbers, crc64(asBytes(header.name), fingerprint)));
}

} // namespace

bool Seam::isSameFile(const Seam& other) const {
    return mayBeSameFile(*this, other) && modified == other.modified && attributes == other.attributes &&
           salt == other.salt;
}

VolumeFacts::Kind VolumeFacts::Kind::of(const VolumeWalker& walker) {
    const std::optional<ArchiveFlags>& flags = walker.flags();
    return {walker.signature().container, walker.hasEncryptedHeaders(),
            flags ? std::optional(flags->volume) : std::nullopt,
            flags ? std::optional(flags->solid) : std::nullopt};
}

bool VolumeFacts::Kind::admits(const Kind& other) const {
    return container == other.container && encryptedHeaders == other.encryptedHeaders &&
           other.volume.value_or(true) && (!solid || !other.solid || solid == other.solid);
}

VolumeFacts VolumeFacts::read(VolumeWalker& walker) {
    VolumeFacts facts;
    facts.path = walker.file().path();
    facts.kind = Kind::of(walker);
    facts.fingerprint = facts.size = walker.file().size();
    if (const auto& flags = walker.flags()) {
        facts.number = flags->volumeNumber;
        facts.options = {flags->numberedVolumeNames, flags->locked, flags->hasRecoveryRecord};
    }
    while (const Header* header = walker.next()) {
        facts.fingerprint = withHeader(facts.fingerprint, *header);
        if (header->kind == HeaderKind::End) {
            facts.goesOn = header->moreVolumes;
            if (facts.kind.container == Container::Rar4)
                facts.number = header->archive.volumeNumber;
        }
        const bool isSplit = header->entry.splitBefore || header->entry.splitAfter;
        if (header->kind != HeaderKind::File && (header->kind != HeaderKind::Comment || !isSplit))
            continue;
        facts.tail = header->entry.splitAfter ? std::optional(seamOf(*header)) : std::nullopt;
        facts.lastFolder.assign(header->name, 0, header->name.find('/') + 1);
        if (!std::exchange(facts.hasEntries, true)) {
            facts.head = header->entry.splitBefore ? std::optional(seamOf(*header)) : std::nullopt;
            facts.firstFolder = facts.lastFolder;
        }
    }
    facts.flawed = walker.hasProblems();
    walker.rewind();
    return facts;
}

Fit fitOf(const VolumeFacts& earlier, const VolumeFacts& later) {
    if (earlier.tail && later.head) {
        if (earlier.tail->isSameFile(*later.head))
            return Fit::Likely;
        return mayBeSameFile(*earlier.tail, *later.head) ? Fit::Possible : Fit::None;
    }
    if (earlier.tail || later.head) {
        const VolumeFacts& silent = earlier.tail ? later : earlier;
        return silent.flawed || !silent.hasEntries ? Fit::Possible : Fit::None;
    }
    if (earlier.goesOn == false)
        return Fit::None;
    return !earlier.lastFolder.empty() && earlier.lastFolder == later.firstFolder ? Fit::Likely
                                                                                  : Fit::Possible;
}

} // namespace rarebit
