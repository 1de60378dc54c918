#include "core/format/entry.h"

namespace rarebit {

const EntryDetails& Entry::details() const {
    static const EntryDetails none;
    return rareFields != nullptr ? *rareFields : none;
}

std::optional<Timestamp> Entry::modified() const {
    return hasModified ? std::optional(Timestamp{modifiedSeconds, modifiedNanoseconds, modifiedIsLocal})
                       : std::nullopt;
}

void Entry::setModified(std::optional<Timestamp> time) {
    hasModified = time.has_value();
    if (time) {
        modifiedSeconds = time->seconds;
        modifiedNanoseconds = time->nanoseconds;
        modifiedIsLocal = time->local;
    }
}

Checksum Entry::checksum() const {
    if (checksumKind == ChecksumKind::Blake2sp)
        return {ChecksumKind::Blake2sp, details().blake2sp};
    return Checksum::ofNumber(checksumKind, checksumKind == ChecksumKind::None ? 0 : checksumNumber);
}

u64 Entry::dictionarySize() const {
    const u64 base = u64{1} << dictionaryLog2;
    return base + base / 32 * dictionaryThirtySeconds;
}

std::optional<u32> Entry::unixMode() const {
    return host == Host::Unix || host == Host::BeOs ? std::optional(attributes) : std::nullopt;
}

std::span<const Part> partsOf(const Entry& entry, Part& only) {
    only = {.volume = entry.volume, .offset = entry.dataOffset, .size = entry.packedSize};
    return entry.isSplit() ? std::span(entry.details().parts) : std::span<const Part>(&only, 1);
}

} // namespace rarebit
