#include "core/format/rar4_file_header.h"

#include "core/checksum/crc.h"
#include "core/text/utf8.h"

#include <charconv>

namespace rarebit::rar4 {
namespace {

enum FileFlag : u16 {
    SplitBefore = 0x0001,
    SplitAfter = 0x0002,
    Encrypted = 0x0004,
    Solid = 0x0010,
    DictionaryBits = 0x00E0,
    LargeSizes = 0x0100,
    UnicodeName = 0x0200,
    Salted = 0x0400,
    OldVersion = 0x0800,
    ExtendedTimes = 0x1000,
};

constexpr u8 storedMethod = 0x30;
constexpr size_t saltSize = 8;

Codec codecFor(u8 version, u8 method) {
    if (method == storedMethod)
        return Codec::Stored;
    if (version <= 15)
        return Codec::Rar15;
    if (version == 20 || version == 26)
        return Codec::Rar20;
    return version == 29 || version == 36 ? Codec::Rar29 : Codec::Unknown;
}

Cipher cipherFor(u8 version) {
    if (version == 13 || version == 15)
        return version == 13 ? Cipher::Rar13 : Cipher::Rar15;
    return version == 20 || version == 26 ? Cipher::Rar20 : Cipher::Aes128;
}

/// The packed form follows the 8-bit name and a zero, and borrows runs from that name.
std::u16string unpackUnicodeName(Bytes field, size_t start) {
    FieldReader packed(field.subspan(start));
    const u32 page = u32{packed.fixed<u8>()} << 8;
    std::u16string units;
    u32 operations = 0;
    for (unsigned step = 0; !packed.rest().empty(); ++step) {
        operations = step % 4 == 0 ? packed.fixed<u8>() : operations << 2;
        const u32 operation = (operations >> 6) & 3;
        const u32 operand = operation == 2 ? packed.fixed<u16>() : packed.fixed<u8>();
        const bool shifted = operation == 3 && operand >= 0x80;
        const u32 shift = shifted ? packed.fixed<u8>() : 0;
        if (packed.ranOut())
            break;
        if (operation != 3) {
            units += static_cast<char16_t>(operation == 1 ? page + operand : operand);
            continue;
        }
        for (u32 left = (operand & 0x7F) + 2; left > 0 && units.size() < field.size(); --left)
            units += static_cast<char16_t>((shifted ? page : 0) + (field[units.size()] + shift) % 256);
    }
    return units.substr(0, units.find(u'\0'));
}

void readName(Bytes field, u16 flags, Header& header) {
    const std::string_view eightBit = textBeforeZero(field);
    if ((flags & UnicodeName) != 0 && eightBit.size() < field.size())
        header.name = utf16ToUtf8(unpackUnicodeName(field, eightBit.size() + 1));
    else if ((flags & UnicodeName) != 0 && isValidUtf8(eightBit))
        header.name = eightBit;
    if (header.name.empty())
        setEightBitName(eightBit, header);
    else
        std::ranges::replace(header.name, '\\', '/');

    if (const size_t semicolon = header.name.rfind(';');
        (flags & OldVersion) != 0 && semicolon != std::string::npos)
        std::from_chars(header.name.data() + semicolon + 1, header.name.data() + header.name.size(),
                        header.details().version);
}

void readExtendedTimes(FieldReader& fields, u32 modifiedDosTime, Header& header) {
    constexpr u32 ticksPerSecond = 10'000'000;
    // The field may be cut short in a sound header, so it gets a reader of its own.
    FieldReader times(fields.rest());
    const u32 nibbles = times.fixed<u16>();
    for (unsigned index = 0; index < 4; ++index) {
        const u32 nibble = nibbles >> (12 - 4 * index);
        if ((nibble & 8) == 0)
            continue;
        std::optional<Timestamp> time = Timestamp::fromDos(index == 0 ? modifiedDosTime : times.fixed<u32>());
        u32 ticks = 0;
        for (const u8 byte : times.bytes(nibble & 3))
            ticks = ticks >> 8 | u32{byte} << 16;
        if (!time || times.ranOut())
            continue;
        time->seconds += ticks / ticksPerSecond + ((nibble >> 2) & 1);
        time->nanoseconds = ticks % ticksPerSecond * 100;
        if (index == 0)
            header.entry.setModified(time);
        else if (index < 3)
            (index == 1 ? header.details().created : header.details().accessed) = time;
    }
    fields.bytes(fields.rest().size() - times.rest().size());
}

EntryType typeOf(const Entry& entry, u16 flags) {
    const u32 unixType = entry.unixMode().value_or(0) & 0xF000;
    const bool markedByAttributes = entry.unixMode() ? unixType == 0x4000 : (entry.attributes & 0x10) != 0;
    if ((flags & DictionaryBits) == DictionaryBits || (entry.versionNeeded < 20 && markedByAttributes))
        return EntryType::Directory;
    return entry.host == Host::Unix && unixType == 0xA000 ? EntryType::Symlink : EntryType::File;
}

void readSubBlock(std::string_view tag, Bytes extra, Header& header) {
    if (tag == "CMT") {
        header.kind = HeaderKind::Comment;
        header.utf16Comment = (header.entry.attributes & 1) != 0;
    } else if (tag == "UOW") {
        const std::string_view user = textBeforeZero(extra);
        header.kind = HeaderKind::Owner;
        header.details().owner = Owner{
            .user = std::string(user),
            .group = std::string(textBeforeZero(extra.subspan(std::min(user.size() + 1, extra.size()))))};
    } else if (tag == "STM") {
        header.kind = HeaderKind::Stream;
        header.name = textBeforeZero(asBytes(utf16BytesToUtf8(extra)));
    } else if (tag == "RR") {
        FieldReader fields(extra);
        fields.bytes(std::string_view("Protect+").size());
        header.kind = HeaderKind::RecoveryRecord;
        header.parity.paritySectors = fields.fixed<u32>();
        header.parity.sectors = fields.fixed<u32>();
    } else if (tag == "ACL" || tag == "EA2") {
        header.kind = tag == "ACL" ? HeaderKind::Acl : HeaderKind::ExtendedAttributes;
    } else if (tag == "AV") {
        header.kind = HeaderKind::Authenticity;
    }
}

} // namespace

void setEightBitName(std::string_view name, Header& header) {
    header.name = name;
    // In a double-byte page a backslash can be half a character, so those wait until they are decoded.
    header.entry.legacyName = !isAscii(name);
    if (!header.entry.legacyName)
        std::ranges::replace(header.name, '\\', '/');
}

void readFileFields(FieldReader& fields, u16 flags, bool isSubBlock, Header& header) {
    Entry& entry = header.entry;
    entry.packedSize = fields.fixed<u32>();
    entry.size = fields.fixed<u32>();
    entry.host = static_cast<Host>(std::min(fields.fixed<u8>(), static_cast<u8>(Host::Unknown)));
    entry.checksumNumber = fields.fixed<u32>();
    const auto dosTime = fields.fixed<u32>();
    entry.versionNeeded = fields.fixed<u8>();
    const auto method = fields.fixed<u8>();
    const auto nameSize = fields.fixed<u16>();
    entry.attributes = fields.fixed<u32>();
    if ((flags & LargeSizes) != 0) {
        entry.packedSize |= u64{fields.fixed<u32>()} << 32;
        entry.size |= u64{fields.fixed<u32>()} << 32;
    }
    const Bytes name = fields.bytes(nameSize);

    entry.sizeKnown = entry.size != ((flags & LargeSizes) != 0 ? ~u64{0} : ~u32{0});
    entry.setModified(Timestamp::fromDos(dosTime));
    entry.method = static_cast<u8>(method - storedMethod);
    entry.codec = codecFor(entry.versionNeeded, method);
    entry.dictionaryLog2 =
        static_cast<u8>(entry.codec == Codec::Rar15 ? 16 : 16 + ((flags & DictionaryBits) >> 5));
    entry.solid = !isSubBlock && (flags & Solid) != 0;
    entry.splitBefore = (flags & SplitBefore) != 0;
    entry.splitAfter = (flags & SplitAfter) != 0;
    const bool partLacksChecksum =
        entry.splitAfter && (entry.versionNeeded < 20 || entry.checksumNumber == ~u32{0});
    entry.checksumKind = partLacksChecksum ? ChecksumKind::None : ChecksumKind::Crc32;

    const size_t ownSaltSize = (flags & Salted) != 0 ? saltSize : 0;
    if (isSubBlock) {
        readSubBlock(asText(name),
                     fields.bytes(fields.rest().size() - std::min(ownSaltSize, fields.rest().size())),
                     header);
    } else {
        header.kind = HeaderKind::File;
        entry.type = typeOf(entry, flags);
        entry.targetIsData = entry.type == EntryType::Symlink;
        readName(name, flags, header);
    }
    const Bytes salt = fields.bytes(ownSaltSize);
    if ((flags & Encrypted) != 0) {
        CipherParameters& parameters = header.details().encryption;
        entry.cipher = parameters.cipher = cipherFor(entry.versionNeeded);
        parameters.saltSize = static_cast<u8>(salt.size());
        std::ranges::copy(salt, parameters.salt.begin());
    }
    if ((flags & ExtendedTimes) != 0)
        readExtendedTimes(fields, dosTime, header);
}

std::optional<EmbeddedComment> readCommentBlock(Bytes block) {
    constexpr size_t fixedSize = 13;
    if (block.size() < fixedSize || block[2] != 0x75)
        return std::nullopt;
    const size_t size = load<u16>(&block[5]);
    // A comment that is there but unsound comes back empty, and fails its checksum when it is unpacked.
    if (size < fixedSize || size > block.size() ||
        !checksumHolds(load<u16>(block.data()), crc32(block.subspan(2, fixedSize - 2)) & 0xFFFF))
        return EmbeddedComment{.size = 1};
    const Bytes packed = block.subspan(fixedSize, size - fixedSize);
    return EmbeddedComment{.packed = {packed.begin(), packed.end()},
                           .size = load<u16>(&block[7]),
                           .codec = codecFor(block[9], block[10]),
                           .crc = load<u16>(&block[11])};
}

} // namespace rarebit::rar4
