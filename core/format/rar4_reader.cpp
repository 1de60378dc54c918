#include "core/checksum/crc.h"
#include "core/format/header_reader.h"
#include "core/format/rar4_file_header.h"

namespace rarebit {
namespace rar4 {
namespace {

enum BlockType : u8 {
    MainBlock = 0x73,
    FileBlock,
    CommentBlock,
    OldAuthenticityBlock,
    OldSubBlock,
    OldRecoveryBlock,
    OldSignatureBlock,
    SubBlock,
    EndBlock,
};

constexpr size_t commonSize = 7;
constexpr size_t mainSize = 13;
constexpr u16 hasDataFlag = 0x8000;

/// One header being parsed.
struct RawBlock {
    Bytes bytes;
    u8 type;
    u16 flags;
    FieldReader fields;

    bool crcHoldsUpTo(size_t end) const {
        return end <= bytes.size() &&
               checksumHolds(load<u16>(bytes.data()), crc32(bytes.subspan(2, end - 2)) & 0xFFFF);
    }
    bool crcHolds() const { return crcHoldsUpTo(bytes.size()); }

    /// Whether it is a sound block of another type, whose type byte has been hit.
    bool crcHoldsAsAnotherType() const {
        for (u8 other = MainBlock; other <= EndBlock; ++other) {
            if (other != type &&
                load<u16>(bytes.data()) == (crc32(bytes.subspan(3), crc32({&other, 1})) & 0xFFFF))
                return true;
        }
        return false;
    }
};

// Each of these returns whether the header is sound.

bool readMain(RawBlock& block, Header& header) {
    header.kind = HeaderKind::Main;
    ArchiveFlags& archive = header.archive = {};
    archive.volume = (block.flags & 0x01) != 0;
    archive.locked = (block.flags & 0x04) != 0;
    archive.solid = (block.flags & 0x08) != 0;
    archive.numberedVolumeNames = (block.flags & 0x10) != 0;
    archive.hasRecoveryRecord = (block.flags & 0x40) != 0;
    const bool pointsToAuthenticity = block.fields.fixed<std::array<u8, 6>>() != std::array<u8, 6>{};
    archive.authenticity = pointsToAuthenticity || (block.flags & 0x20) != 0;
    header.headerEncryption = {.cipher = (block.flags & 0x80) != 0 ? Cipher::Aes128 : Cipher::None,
                               .saltSize = 8};
    const bool hasComment = (block.flags & 0x02) != 0;
    if (hasComment)
        header.comment = readCommentBlock(block.fields.rest());
    return block.crcHolds() || (hasComment && block.crcHoldsUpTo(mainSize));
}

bool readFile(RawBlock& block, Header& header) {
    readFileFields(block.fields, block.flags, block.type == SubBlock, header);
    const bool hasComment = block.type == FileBlock && (block.flags & 0x08) != 0;
    if (hasComment)
        header.comment = readCommentBlock(block.fields.rest());
    return block.crcHolds() ||
           (hasComment && block.crcHoldsUpTo(block.bytes.size() - block.fields.rest().size()));
}

bool readOldRecovery(RawBlock& block, Header& header) {
    header.kind = HeaderKind::RecoveryRecord;
    block.fields.bytes(1);
    header.parity.paritySectors = block.fields.fixed<u16>();
    header.parity.sectors = block.fields.fixed<u32>();
    return block.crcHolds();
}

class Reader final : public HeaderReader {
public:
    using HeaderReader::HeaderReader;

    ReadResult read(u64 offset, Header& header) override {
        header.reset(offset);
        const Bytes start = headerBytes(offset, commonSize);
        if (start.size() < commonSize)
            return ReadResult::Truncated;
        const size_t size = load<u16>(&start[5]);
        if (size < commonSize)
            return ReadResult::Damaged;
        const Bytes bytes = headerBytes(offset, size);
        if (bytes.size() < size)
            return ReadResult::Truncated;

        RawBlock block{bytes, bytes[2], load<u16>(&bytes[3]), FieldReader(bytes.subspan(commonSize))};
        header.entry.dataOffset = offset + storedSize(size);
        const bool sound = readBlock(block, header);
        header.next = saturatingAdd(header.entry.dataOffset, header.entry.packedSize);
        if (!sound || block.fields.ranOut())
            return ReadResult::Damaged;
        trustSalt();
        return ReadResult::Valid;
    }

    bool mayStartHeader(u64 offset) override {
        if (!hasTrustedSalt(offset))
            return false;
        // With only 16 bits of checksum, just the types that have more to check are trusted.
        const Bytes start = headerBytes(offset, 32);
        if (start.size() < commonSize || load<u16>(&start[5]) > largestSoughtHeader)
            return false;
        if (start[2] == MainBlock || start[2] == EndBlock)
            return load<u16>(&start[5]) <= 20;
        return (start[2] == FileBlock || start[2] == SubBlock) && start.size() == 32 && start[15] <= 5 &&
               start[24] <= 36 && start[25] >= 0x30 && start[25] <= 0x35;
    }

private:
    bool readBlock(RawBlock& block, Header& header) {
        if (block.type == FileBlock || block.type == SubBlock)
            return readFile(block, header);
        if (block.type == MainBlock)
            return readMain(block, header);
        if (block.type == OldSubBlock || block.type == OldRecoveryBlock || (block.flags & hasDataFlag) != 0)
            header.entry.packedSize = block.fields.fixed<u32>();
        switch (block.type) {
        case EndBlock: return readEnd(block, header);
        case OldSubBlock: return readOldSubBlock(block, header);
        case OldRecoveryBlock: return readOldRecovery(block, header);
        case CommentBlock:
            header.kind = HeaderKind::Comment;
            header.comment = readCommentBlock(block.bytes);
            return block.crcHoldsUpTo(mainSize);
        case OldAuthenticityBlock:
        case OldSignatureBlock:
            header.kind = HeaderKind::Authenticity;
            return !isEncrypted() &&
                   (block.crcHoldsUpTo(15) || block.crcHolds() ||
                    ((block.flags & hasDataFlag) == 0 && passesUnchecked(block) && endsAtBoundary(header)));
        default: return block.crcHolds();
        }
    }

    /// For the old blocks whose checksums are unreliable. Each must have its exact shape too, or damage could
    /// turn an entry into one of them.
    bool passesUnchecked(const RawBlock& block) const {
        return !isEncrypted() && !block.crcHoldsAsAnotherType();
    }

    bool endsAtBoundary(const Header& header) {
        const Bytes following = input().view(header.entry.dataOffset, commonSize);
        return header.entry.dataOffset == input().size() ||
               (following.size() == commonSize && following[2] >= FileBlock && following[2] <= EndBlock);
    }

    bool readEnd(RawBlock& block, Header& header) {
        constexpr size_t trailerSize = 7;
        header.kind = HeaderKind::End;
        header.moreVolumes = (block.flags & 1) != 0;
        header.volumeCrc = (block.flags & 2) != 0 ? std::optional(block.fields.fixed<u32>()) : std::nullopt;
        header.archive.volumeNumber =
            (block.flags & 8) != 0 ? std::optional<u64>(block.fields.fixed<u16>()) : std::nullopt;
        if (block.crcHolds())
            return true;
        // A volume rebuilt from recovery volumes has lost its last bytes, which matters if they were
        // ciphertext.
        const Bytes trailer = input().view(header.entry.dataOffset - trailerSize, trailerSize);
        return isEncrypted() && (block.flags & 4) != 0 && std::ranges::count(trailer, 0) == trailerSize;
    }

    bool readOldSubBlock(RawBlock& block, Header& header) {
        enum Subtype : u16 { Os2Attributes = 0x100, UnixOwner, MacInfo, BeOsAttributes, NtAcl, NtfsStream };
        const auto subtype = block.fields.fixed<u16>();
        block.fields.bytes(1);
        if (subtype == UnixOwner) {
            const size_t userSize = block.fields.fixed<u16>();
            const size_t groupSize = block.fields.fixed<u16>();
            const bool hasItsShape = block.fields.rest().empty() &&
                                     header.entry.packedSize == userSize + groupSize &&
                                     passesUnchecked(block);
            FieldReader names(input().view(header.entry.dataOffset, userSize + groupSize));
            header.kind = HeaderKind::Owner;
            header.details().owner = Owner{.user = std::string(asText(names.bytes(userSize))),
                                           .group = std::string(asText(names.bytes(groupSize)))};
            return hasItsShape;
        }
        if (subtype == NtfsStream) {
            header.kind = HeaderKind::Stream;
            header.entry.size = block.fields.fixed<u32>();
            block.fields.bytes(6);
            header.name = textBeforeZero(block.fields.bytes(block.fields.fixed<u16>()));
        } else if (subtype == NtAcl) {
            header.kind = HeaderKind::Acl;
        } else if (subtype == Os2Attributes || subtype == BeOsAttributes || subtype == MacInfo) {
            header.kind = HeaderKind::ExtendedAttributes;
        }
        return block.crcHolds() ||
               (subtype == MacInfo && block.fields.rest().size() <= 8 && passesUnchecked(block));
    }
};

} // namespace
} // namespace rar4

std::unique_ptr<HeaderReader> makeRar4Reader(BufferedInput& input) {
    return std::make_unique<rar4::Reader>(input);
}

} // namespace rarebit
