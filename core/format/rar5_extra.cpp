#include "core/format/rar5_extra.h"

#include "core/crypto/key_derivation.h"
#include "core/text/utf8.h"

namespace rarebit::rar5 {
namespace {

constexpr u32 nanosecondsPerSecond = 1'000'000'000;

/// Calls `visit` with each record's type and fields. A record that does not fit ends the area.
template <typename Visit> void forEachRecord(Bytes area, bool inServiceHeader, Visit visit) {
    constexpr u64 serviceDataType = 7;
    for (FieldReader records(area); records.rest().size() > 1;) {
        u64 size = records.vint();
        if (size == 0 || size > records.rest().size())
            return;
        // RAR up to 5.21 wrote this record's size one too small.
        if (inServiceHeader && records.rest()[0] == serviceDataType && size + 1 == records.rest().size())
            ++size;
        FieldReader record(records.bytes(size));
        const u64 type = record.vint();
        visit(type, record);
    }
}

void readHash(FieldReader& record, Header& header) {
    constexpr u64 blake2spType = 0;
    if (record.vint() != blake2spType || record.rest().size() < 32)
        return;
    header.details().blake2sp = record.fixed<std::array<u8, 32>>();
    header.entry.checksumKind = ChecksumKind::Blake2sp;
}

void readTimes(FieldReader& record, Header& header) {
    const u64 flags = record.vint();
    const bool unixFormat = (flags & 1) != 0;
    std::array<std::optional<Timestamp>, 3> times;
    for (size_t i = 0; i < times.size(); ++i) {
        if ((flags & (2U << i)) == 0)
            continue;
        const Timestamp time =
            unixFormat ? Timestamp{record.fixed<u32>()} : Timestamp::fromWindows(record.fixed<u64>());
        if (!record.ranOut())
            times[i] = time;
    }
    for (std::optional<Timestamp>& time : times) {
        if (time && unixFormat && (flags & 0x10) != 0) {
            const u32 fraction = record.fixed<u32>() & 0x3FFFFFFF;
            time->nanoseconds = fraction < nanosecondsPerSecond ? fraction : 0;
        }
    }
    if (times[0])
        header.entry.setModified(times[0]);
    if (times[1] || times[2]) {
        header.details().created = times[1];
        header.details().accessed = times[2];
    }
}

void readRedirection(FieldReader& record, Header& header) {
    constexpr std::array types{EntryType::UnknownLink, EntryType::Symlink,  EntryType::Symlink,
                               EntryType::Junction,    EntryType::HardLink, EntryType::Copy};
    const u64 type = record.vint();
    record.vint(); // Says whether the target is a folder, which only Windows needs to know.
    std::string target(textBeforeZero(record.bytes(record.vint())));
    if (target.empty())
        return;
    if (header.entry.host == Host::Unix)
        restoreMappedBytes(target);
    if (type == 2 || type == 3 || (type != 1 && header.entry.host != Host::Unix))
        std::ranges::replace(target, '\\', '/');
    header.details().linkTarget.bytes = std::move(target);
    header.entry.type = type < types.size() ? types[type] : EntryType::UnknownLink;
}

Owner readOwner(FieldReader& record) {
    constexpr size_t longestName = 255;
    const u64 flags = record.vint();
    Owner owner;
    if ((flags & 1) != 0)
        owner.user = textBeforeZero(record.bytes(record.vint())).substr(0, longestName);
    if ((flags & 2) != 0)
        owner.group = textBeforeZero(record.bytes(record.vint())).substr(0, longestName);
    if ((flags & 4) != 0)
        owner.userId = record.vint();
    if ((flags & 8) != 0)
        owner.groupId = record.vint();
    return owner;
}

void readFileEncryption(FieldReader& record, Header& header) {
    CipherParameters& parameters = header.details().encryption;
    header.entry.checksumKeyed = (readEncryption(record, true, parameters) & 2) != 0;
    header.entry.cipher = parameters.cipher;
    // RAR writes arbitrary verifiers in service headers.
    if (header.kind != HeaderKind::File)
        parameters.verifier.reset();
}

} // namespace

u64 readEncryption(FieldReader& fields, bool withIv, CipherParameters& parameters) {
    parameters = {.saltSize = sizeof(Block)};
    const u64 version = fields.vint();
    const u64 flags = fields.vint();
    parameters.roundsLog2 = fields.fixed<u8>();
    parameters.salt = fields.fixed<Block>();
    if (withIv)
        parameters.iv = fields.fixed<Block>();
    parameters.cipher = version == 0 && !fields.ranOut() ? Cipher::Aes256 : Cipher::Unknown;
    if ((flags & 1) != 0) {
        const auto verifier = fields.fixed<std::array<u8, 8>>();
        if (fields.fixed<std::array<u8, 4>>() == verifierSeal(verifier))
            parameters.verifier = verifier;
    }
    return flags;
}

void readMainExtra(Bytes area, ArchiveFlags& archive) {
    constexpr u64 locatorType = 1;
    constexpr u64 metadataType = 2;
    forEachRecord(area, false, [&](u64 type, FieldReader& record) {
        if (type == locatorType && (record.vint() & 1) != 0)
            archive.quickOpenDistance = record.vint();
        const u64 flags = type == metadataType ? record.vint() : 0;
        if ((flags & 1) != 0)
            archive.originalName = textBeforeZero(record.bytes(record.vint()));
        if ((flags & 2) == 0)
            return;
        if ((flags & 4) == 0) {
            archive.created = Timestamp::fromWindows(record.fixed<u64>());
        } else if ((flags & 8) == 0) {
            archive.created = Timestamp{record.fixed<u32>()};
        } else {
            const auto total = record.fixed<u64>();
            archive.created = Timestamp{static_cast<i64>(total / nanosecondsPerSecond),
                                        static_cast<u32>(total % nanosecondsPerSecond)};
        }
        if (record.ranOut())
            archive.created.reset();
    });
}

Bytes readFileExtra(Bytes area, Header& header) {
    enum Type : u8 { Encryption = 1, Hash, Times, Version, Redirection, UnixOwner, ServiceData };
    Bytes serviceData;
    forEachRecord(area, header.kind != HeaderKind::File, [&](u64 type, FieldReader& record) {
        switch (type) {
        case Encryption: readFileEncryption(record, header); break;
        case Hash: readHash(record, header); break;
        case Times: readTimes(record, header); break;
        case Version:
            record.vint(); // No flags are defined.
            header.details().version = record.vint();
            break;
        case Redirection: readRedirection(record, header); break;
        case UnixOwner: header.details().owner = readOwner(record); break;
        case ServiceData: serviceData = record.rest(); break;
        default: break;
        }
    });
    return serviceData;
}

void restoreMappedBytes(std::string& name) {
    constexpr char32_t marker = 0xFFFE;
    if (name.find("\xEF\xBF\xBE") == std::string::npos)
        return;
    std::string restored;
    for (std::string_view rest = name; !rest.empty();) {
        const std::string_view before = rest;
        const char32_t character = takeCharacter(rest).value_or(0);
        if (character >= 0xE080 && character <= 0xE0FF)
            restored += static_cast<char>(character & 0xFF);
        else if (character != marker)
            restored += before.substr(0, before.size() - rest.size());
    }
    name = std::move(restored);
}

} // namespace rarebit::rar5
