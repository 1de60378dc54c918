#include "core/format/header_reader.h"
#include "core/format/rar4_file_header.h"

namespace rarebit {
namespace {

/// RAR 1.4 has no block types and no header checksums: damage shows only as implausible values.
class Rar14Reader final : public HeaderReader {
public:
    Rar14Reader(BufferedInput& input, u64 mainHeaderOffset)
        : HeaderReader(input), m_mainHeaderOffset(mainHeaderOffset) {}

    ReadResult read(u64 offset, Header& header) override {
        header.reset(offset);
        const bool isMain = offset == m_mainHeaderOffset;
        const size_t fixedSize = isMain ? 7 : 21;
        const Bytes start = headerBytes(offset, fixedSize);
        if (start.size() < fixedSize)
            return ReadResult::Truncated;
        const size_t size = load<u16>(&start[isMain ? 4 : 10]);
        if (size < fixedSize)
            return ReadResult::Damaged;
        FieldReader fields(headerBytes(offset, size));
        if (fields.rest().size() < size)
            return ReadResult::Truncated;
        const bool plausible = isMain ? readMain(fields, header) : readMember(fields, header);
        header.entry.dataOffset = offset + size;
        header.next = header.entry.dataOffset + header.entry.packedSize;
        return plausible && !fields.ranOut() ? ReadResult::Valid : ReadResult::Damaged;
    }

    bool mayStartHeader(u64 /*offset*/) override { return false; }

private:
    static EmbeddedComment readComment(FieldReader& fields, bool packed) {
        FieldReader text(fields.bytes(fields.fixed<u16>()));
        const size_t size = packed ? text.fixed<u16>() : text.rest().size();
        return {.packed = {text.rest().begin(), text.rest().end()},
                .size = static_cast<u32>(size),
                .codec = packed ? Codec::Rar15 : Codec::Stored,
                .scrambled = packed};
    }

    static bool readMain(FieldReader& fields, Header& header) {
        fields.bytes(6);
        const auto flags = fields.fixed<u8>();
        header.kind = HeaderKind::Main;
        header.headerEncryption = {};
        header.archive = {};
        header.archive.volume = (flags & 0x01) != 0;
        header.archive.locked = (flags & 0x04) != 0;
        header.archive.solid = (flags & 0x08) != 0;
        header.archive.authenticity = (flags & 0x20) != 0;
        if ((flags & 0x02) != 0)
            header.comment = readComment(fields, (flags & 0x10) != 0);
        return true;
    }

    static bool readMember(FieldReader& fields, Header& header) {
        Entry& entry = header.entry;
        header.kind = HeaderKind::File;
        entry.packedSize = fields.fixed<u32>();
        entry.size = fields.fixed<u32>();
        entry.checksumNumber = fields.fixed<u16>();
        fields.bytes(2);
        entry.setModified(Timestamp::fromDos(fields.fixed<u32>()));
        entry.attributes = fields.fixed<u8>();
        const auto flags = fields.fixed<u8>();
        entry.versionNeeded = fields.fixed<u8>() == 2 ? 13 : 10;
        const auto nameSize = fields.fixed<u8>();
        entry.method = fields.fixed<u8>();
        rar4::setEightBitName(textBeforeZero(fields.bytes(nameSize)), header);

        entry.host = Host::Dos;
        entry.type = (entry.attributes & 0x10) != 0 ? EntryType::Directory : EntryType::File;
        entry.codec = entry.method == 0 ? Codec::Stored : Codec::Rar15;
        entry.dictionaryLog2 = 16;
        entry.splitBefore = (flags & 0x01) != 0;
        entry.splitAfter = (flags & 0x02) != 0;
        entry.checksumKind = entry.splitAfter ? ChecksumKind::None : ChecksumKind::Sum16;
        if ((flags & 0x04) != 0)
            entry.cipher = header.details().encryption.cipher = Cipher::Rar13;
        if ((flags & 0x08) != 0)
            header.comment = readComment(fields, false);
        return !header.name.empty() && entry.method <= 5;
    }

    u64 m_mainHeaderOffset;
};

} // namespace

std::unique_ptr<HeaderReader> makeRar14Reader(BufferedInput& input, u64 mainHeaderOffset) {
    return std::make_unique<Rar14Reader>(input, mainHeaderOffset);
}

} // namespace rarebit
