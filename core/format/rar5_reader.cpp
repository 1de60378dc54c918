#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/format/header_reader.h"
#include "core/format/rar5_extra.h"
#include "core/text/utf8.h"

namespace rarebit {
namespace rar5 {
namespace {

enum HeaderType : u8 { MainHeader = 1, FileHeader, ServiceHeader, EncryptionHeader, EndHeader };
enum CommonFlag : u8 { HasExtra = 1, HasData = 2, SplitBefore = 8, SplitAfter = 0x10 };
enum FileFlag : u8 { IsDirectory = 1, HasTime = 2, HasCrc = 4, SizeUnknown = 8 };

constexpr size_t crcSize = 4;
constexpr size_t smallestHeader = 7;

void readMain(FieldReader& fields, Bytes extra, Header& header) {
    const u64 flags = fields.vint();
    header.kind = HeaderKind::Main;
    header.headerEncryption = {};
    ArchiveFlags& archive = header.archive = {};
    archive.volume = (flags & 1) != 0;
    archive.volumeNumber = (flags & 2) != 0 ? fields.vint() : 0;
    archive.solid = (flags & 4) != 0;
    archive.hasRecoveryRecord = (flags & 8) != 0;
    archive.locked = (flags & 0x10) != 0;
    archive.numberedVolumeNames = true;
    readMainExtra(extra, archive);
}

void readCompression(u64 bits, Entry& entry) {
    const u64 version = bits & 0x3F;
    entry.solid = (bits & 0x40) != 0;
    entry.method = (bits >> 7) & 7;
    entry.versionNeeded = static_cast<u8>(version == 0 ? 50 : 69 + version);
    entry.dictionaryLog2 = static_cast<u8>(17 + ((bits >> 10) & (version == 0 ? 15 : 31)));
    entry.dictionaryThirtySeconds = version == 0 ? 0 : (bits >> 15) & 31;
    if (entry.method == 0)
        entry.codec = Codec::Stored;
    else if (version > 1)
        entry.codec = Codec::Unknown;
    else
        entry.codec = version == 1 && (bits & 0x100000) == 0 ? Codec::Rar70 : Codec::Rar50;
}

HeaderKind serviceKind(std::string_view name) {
    constexpr auto services =
        std::to_array<std::pair<std::string_view, HeaderKind>>({{"CMT", HeaderKind::Comment},
                                                                {"QO", HeaderKind::QuickOpen},
                                                                {"ACL", HeaderKind::Acl},
                                                                {"STM", HeaderKind::Stream},
                                                                {"RR", HeaderKind::RecoveryRecord}});
    const auto* const service =
        std::ranges::find(services, name, [](const auto& pair) { return pair.first; });
    return service != services.end() ? service->second : HeaderKind::Other;
}

void readFile(FieldReader& fields, Bytes extra, bool isService, Header& header) {
    Entry& entry = header.entry;
    const u64 flags = fields.vint();
    entry.type = (flags & IsDirectory) != 0 ? EntryType::Directory : EntryType::File;
    entry.size = fields.vint();
    entry.sizeKnown = (flags & SizeUnknown) == 0;
    entry.attributes = static_cast<u32>(fields.vint());
    if ((flags & HasTime) != 0)
        entry.setModified(Timestamp{fields.fixed<u32>()});
    if ((flags & HasCrc) != 0) {
        entry.checksumNumber = fields.fixed<u32>();
        entry.checksumKind = ChecksumKind::Crc32;
    }
    readCompression(fields.vint(), entry);
    entry.host = std::array{Host::Windows, Host::Unix, Host::Unknown}[std::min<u64>(fields.vint(), 2)];
    header.name = textBeforeZero(fields.bytes(fields.vint()));
    header.kind = isService ? serviceKind(header.name) : HeaderKind::File;
    header.utf16Comment = false;
    const Bytes serviceData = readFileExtra(extra, header);

    if (isService)
        header.name = textBeforeZero(serviceData);
    else if (entry.host == Host::Unix)
        restoreMappedBytes(header.name);
    else
        std::ranges::replace(header.name, '\\', '_');
    entry.rawName = !isValidUtf8(header.name) ||
                    (entry.rareFields != nullptr && !isValidUtf8(entry.details().linkTarget.bytes));
    if (entry.rareFields != nullptr && entry.details().version != 0)
        header.name += ';' + std::to_string(entry.details().version);
}

class Reader final : public HeaderReader {
public:
    using HeaderReader::HeaderReader;

    ReadResult read(u64 offset, Header& header) override {
        header.reset(offset);
        const Bytes start = headerBytes(offset, smallestHeader);
        if (start.size() < smallestHeader)
            return ReadResult::Truncated;
        FieldReader sizeField(start.subspan(crcSize));
        const u64 bodySize = sizeField.vint();
        if (sizeField.ranOut() || bodySize < 2 || bodySize > limits::headerSize)
            return ReadResult::Damaged;
        const size_t size = smallestHeader - sizeField.rest().size() + bodySize;
        const Bytes bytes = headerBytes(offset, size);
        if (bytes.size() < size)
            return ReadResult::Truncated;

        FieldReader common(bytes.last(bodySize));
        const u64 type = common.vint();
        const u64 flags = common.vint();
        const u64 extraSize = (flags & HasExtra) != 0 ? common.vint() : 0;
        header.entry.packedSize = (flags & HasData) != 0 ? common.vint() : 0;
        header.entry.dataOffset = offset + storedSize(size);
        header.entry.splitBefore = (flags & SplitBefore) != 0;
        header.entry.splitAfter = (flags & SplitAfter) != 0;
        header.next = saturatingAdd(header.entry.dataOffset, header.entry.packedSize);
        if (!checksumHolds(load<u32>(bytes.data()), crc32(bytes.subspan(crcSize))) || common.ranOut() ||
            extraSize > common.rest().size())
            return ReadResult::Damaged;

        FieldReader fields(common.rest().first(common.rest().size() - extraSize));
        readFields(type, fields, bytes.last(extraSize), header);
        return fields.ranOut() ? ReadResult::Damaged : ReadResult::Valid;
    }

    bool mayStartHeader(u64 offset) override {
        FieldReader fields(firstBlock(offset));
        fields.bytes(crcSize);
        const u64 size = fields.vint();
        const u64 type = fields.vint();
        return size <= largestSoughtHeader && type >= MainHeader && type <= EndHeader &&
               fields.vint() < 0x80 && !fields.ranOut();
    }

private:
    static void readFields(u64 type, FieldReader& fields, Bytes extra, Header& header) {
        if (type == MainHeader) {
            readMain(fields, extra, header);
        } else if (type == FileHeader || type == ServiceHeader) {
            readFile(fields, extra, type == ServiceHeader, header);
        } else if (type == EncryptionHeader) {
            header.kind = HeaderKind::Encryption;
            readEncryption(fields, false, header.headerEncryption);
        } else if (type == EndHeader) {
            header.kind = HeaderKind::End;
            header.moreVolumes = (fields.vint() & 1) != 0;
            header.archive.volumeNumber.reset();
            header.volumeCrc.reset();
        }
    }
};

} // namespace
} // namespace rar5

std::unique_ptr<HeaderReader> makeRar5Reader(BufferedInput& input) {
    return std::make_unique<rar5::Reader>(input);
}

} // namespace rarebit
