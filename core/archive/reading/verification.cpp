#include "core/archive/reading/verification.h"

#include "core/crypto/key_derivation.h"

namespace rarebit {
namespace {

Checksum asStored(const Checksum& computed, bool isKeyed, const Keys* keys) {
    return isKeyed && keys != nullptr ? keyedChecksum(computed, *keys) : computed;
}

} // namespace

std::optional<Error> referenceError(const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    if (entry.type == EntryType::UnknownLink)
        return Error{.kind = ErrorKind::UnsupportedLink};
    if (!entry.isReference())
        return std::nullopt;
    const std::optional<EntryId> source = archive.contentsEntry(id);
    if (!source)
        return Error{.kind = ErrorKind::MissingSource, .text = archive.linkTarget(id)};
    const Entry& file = archive.entry(archive.linkedFile(id));
    if (file.sizeKnown && archive.entry(*source).size > file.size)
        return Error{.kind = ErrorKind::DataTooLong};
    return std::nullopt;
}

ChecksumKind checksumKindOf(const Entry& entry, Container container) {
    if (!entry.splitAfter || !entry.isSplit())
        return entry.checksumKind;
    const ChecksumKind ofPart = entry.details().parts.front().checksum.kind;
    if (ofPart != ChecksumKind::None)
        return ofPart;
    return container == Container::Rar14 ? ChecksumKind::Sum16 : ChecksumKind::Crc32;
}

ChecksumKind checksumKindOf(const Part& part, const Keys* keys) {
    return keys != nullptr || !part.checksumKeyed ? part.checksum.kind : ChecksumKind::None;
}

std::optional<Error> checksumError(const Entry& entry, const Checksum& computed, const Keys* keys) {
    if (entry.checksumKind == ChecksumKind::None)
        return std::nullopt;
    const Checksum found = asStored(computed, entry.checksumKeyed, keys);
    if (found == entry.checksum())
        return std::nullopt;
    return Error{
        .kind = ErrorKind::ChecksumMismatch, .text = found.toHex(), .expected = entry.checksum().toHex()};
}

bool partIsSound(const Part& part, const Checksum& computed, const Keys* keys) {
    return computed.kind == ChecksumKind::None ||
           asStored(computed, part.checksumKeyed, keys) == part.checksum;
}

} // namespace rarebit
