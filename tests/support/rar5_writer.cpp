#include "core/checksum/crc.h"
#include "tests/support/container_writer.h"
#include "tests/support/recovery_data.h"

#include <blake2.h>
#include <openssl/evp.h>
#include <openssl/hmac.h>
#include <openssl/sha.h>
#include <utility>

// Keys and hashes come from OpenSSL and libb2 here, so that reader and writer share no mistake.
namespace rarebit::testing {
namespace {

constexpr std::string_view rar5Salt = "sixteen byte NaCl";
constexpr std::string_view rar5Iv = "an initial value";

using Digest = std::array<u8, 32>;

Digest pbkdf2(const std::string& password, u8 roundsLog2, int moreRounds) {
    Digest key{};
    // A count that readers must refuse is only written down, not worked through.
    const int rounds = (1 << (roundsLog2 > 24 ? 0 : roundsLog2)) + moreRounds;
    PKCS5_PBKDF2_HMAC(password.data(), static_cast<int>(password.size()), asBytes(rar5Salt).data(), 16,
                      rounds, EVP_sha256(), 32, key.data());
    return key;
}

std::string checkValue(const std::string& password, u8 roundsLog2) {
    const auto quarters = std::bit_cast<std::array<u64, 4>>(pbkdf2(password, roundsLog2, 32));
    const std::string verifier = le64(quarters[0] ^ quarters[1] ^ quarters[2] ^ quarters[3]);
    Digest seal{};
    SHA256(asBytes(verifier).data(), verifier.size(), seal.data());
    return verifier + std::string(asText(seal).substr(0, 4));
}

std::string keyed(const Member& member, const std::string& checksum) {
    const Digest key = pbkdf2(member.password, member.roundsLog2, 16);
    Digest mac{};
    HMAC(EVP_sha256(), key.data(), key.size(), asBytes(checksum).data(), checksum.size(), mac.data(),
         nullptr);
    u32 folded = 0;
    for (const u32 word : std::bit_cast<std::array<u32, 8>>(mac))
        folded ^= word;
    return checksum.size() == 4 ? le32(folded) : std::string(asText(mac));
}

std::string checksumOf(const Member& member, const Piece& piece) {
    const std::string_view data = piece.after ? piece.data : member.contents;
    std::string checksum =
        le32(piece.after ? crc32(asBytes(data)) : member.crc.value_or(crc32(asBytes(data))));
    if (member.checksum == ChecksumKind::Blake2sp) {
        checksum.resize(32);
        blake2sp(reinterpret_cast<u8*>(checksum.data()), data.data(), nullptr, 32, data.size(), 0);
    }
    return member.password.empty() || piece.after ? checksum : keyed(member, checksum);
}

std::string extraAreaOf(const Member& member, const Piece& piece) {
    std::string extra;
    if (!member.password.empty())
        extra += extraRecord(1, vint(0) + vint(u64{member.verifier} | (piece.after ? 0 : 2)) +
                                    static_cast<char>(member.roundsLog2) +
                                    std::string(rar5Salt.substr(0, 16)) + std::string(rar5Iv) +
                                    (member.verifier ? checkValue(member.password, member.roundsLog2) : ""));
    if (member.checksum == ChecksumKind::Blake2sp)
        extra += extraRecord(2, vint(0) + checksumOf(member, piece));
    if (!member.target.empty())
        extra += extraRecord(
            5, vint(std::array<u64, 7>{0, 0, 1, 3, 4, 5, 9}.at(static_cast<size_t>(member.type))) + vint(0) +
                   vint(member.target.size()) + member.target);
    return extra + member.extra;
}

class Rar5Container final : public ContainerWriter {
public:
    explicit Rar5Container(const Blueprint& blueprint) : m_blueprint(blueprint) {}

    std::string storedData(const Member& member) override {
        const std::string& packed = member.codec == Codec::Stored ? member.contents : member.stream;
        return member.password.empty()
                   ? packed
                   : encryptCbc(packed, pbkdf2(member.password, member.roundsLog2, 0), asBytes(rar5Iv));
    }

    void start(std::string& volume, size_t number) override {
        volume.append("Rar!\x1A\x07\x01", 8);
        if (!m_blueprint.headerPassword.empty())
            volume += rar5Header(4, 0,
                                 vint(0) + vint(1) + '\3' + std::string(rar5Salt.substr(0, 16)) +
                                     checkValue(m_blueprint.headerPassword, 3));
        m_mainOffset = volume.size();
        volume += mainHeader(number, 0);
    }

    void add(std::string& volume, const Member& member, const Piece& piece) override {
        if (m_blueprint.quickOpen && !member.service)
            m_copies.emplace_back(volume.size(), fileHeader(m_blueprint.quickOpen(member), piece));
        volume.append(fileHeader(member, piece)).append(piece.data);
    }

    void finish(std::string& volume, size_t number, bool more) override {
        if (m_blueprint.quickOpen)
            addQuickOpenRecord(volume, number);
        if (m_blueprint.paritySlices > 0) {
            const std::string record = rar5RecoveryRecord(volume, m_blueprint.paritySlices);
            add(volume, {.name = "RR", .contents = record, .checksum = ChecksumKind::None, .service = true},
                {record});
        }
        volume += stored(rar5Header(5, 0, vint(more ? 1 : 0)));
    }

private:
    std::string mainHeader(size_t number, u64 quickOpenDistance) const {
        const u64 flags = u64{m_blueprint.bytesPerVolume != 0} | (number > 0 ? 2 : 0) | (m_solid ? 4 : 0) |
                          (m_blueprint.paritySlices > 0 ? 8 : 0);
        // Of a fixed width, so that it can be filled in later.
        std::string distance = vint(quickOpenDistance | u64{1} << 42);
        distance.back() = '\0';
        const std::string locator = m_blueprint.quickOpen ? extraRecord(1, vint(1) + distance) : "";
        return stored(rar5Header(1, 0, vint(flags) + (number > 0 ? vint(number) : ""),
                                 locator + m_blueprint.mainExtra));
    }

    void addQuickOpenRecord(std::string& volume, size_t number) {
        const std::string main = mainHeader(number, volume.size() - m_mainOffset);
        volume.replace(m_mainOffset, main.size(), main);
        Member record{.name = "QO",
                      .password = m_blueprint.headerPassword,
                      .checksum = ChecksumKind::None,
                      .service = true};
        for (const auto& [offset, header] : std::exchange(m_copies, {})) {
            const std::string fields = vint(0) + vint(volume.size() - offset) + vint(header.size()) + header;
            const std::string covered = vint(fields.size()) + fields;
            record.contents += le32(crc32(asBytes(covered))) + covered;
        }
        add(volume, record, {storedData(record)});
    }

    std::string fileHeader(const Member& member, const Piece& piece) const {
        const bool hasCrc = member.checksum == ChecksumKind::Crc32;
        const u64 version = member.codec == Codec::Unknown ? 9 : u64{member.codec == Codec::Rar70};
        const u64 compression = member.codec == Codec::Stored ? 0
                                                              : version | (member.solid ? 0x40 : 0) | 3 << 7 |
                                                                    u64{member.dictionaryLog2 - 17U} << 10;
        const std::string fields =
            vint(u64{member.type == EntryType::Directory} | 2 | (hasCrc ? 4 : 0) |
                 (member.sizeUnknown ? 8 : 0)) +
            vint(member.sizeUnknown ? 0 : member.size.value_or(member.contents.size())) +
            vint(attributesOf(member)) + le32(member.time) + (hasCrc ? checksumOf(member, piece) : "") +
            vint(compression) + vint(member.host == Host::Unix ? 1 : 0) + vint(member.name.size()) +
            member.name;
        return stored(rar5Header(member.service ? 3 : 2, (piece.before ? 8 : 0) | (piece.after ? 0x10 : 0),
                                 fields, extraAreaOf(member, piece), piece.data.size()));
    }

    std::string stored(const std::string& header) const {
        return m_blueprint.headerPassword.empty()
                   ? header
                   : std::string(rar5Iv) +
                         encryptCbc(header, pbkdf2(m_blueprint.headerPassword, 3, 0), asBytes(rar5Iv));
    }

    size_t m_mainOffset = 0;
    std::vector<std::pair<size_t, std::string>> m_copies;
    const Blueprint& m_blueprint;
    bool m_solid = isSolid(m_blueprint);
};

} // namespace

std::string vint(u64 value) {
    std::string bytes;
    for (; value >= 0x80; value >>= 7)
        bytes += static_cast<char>(value | 0x80);
    return bytes + static_cast<char>(value);
}

std::string extraRecord(u64 type, const std::string& fields) {
    return vint(vint(type).size() + fields.size()) + vint(type) + fields;
}

std::string rar5Header(u64 type, u64 flags, const std::string& fields, const std::string& extra,
                       std::optional<u64> dataSize) {
    const std::string body = vint(type) + vint(flags | u64{!extra.empty()} | (dataSize ? 2 : 0)) +
                             (extra.empty() ? "" : vint(extra.size())) + (dataSize ? vint(*dataSize) : "") +
                             fields + extra;
    const std::string covered = vint(body.size()) + body;
    return le32(crc32(asBytes(covered))) + covered;
}

std::unique_ptr<ContainerWriter> makeRar5Writer(const Blueprint& blueprint) {
    return std::make_unique<Rar5Container>(blueprint);
}

} // namespace rarebit::testing
