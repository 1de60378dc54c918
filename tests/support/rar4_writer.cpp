#include "core/checksum/crc.h"
#include "core/crypto/key_derivation.h"
#include "core/crypto/password_spelling.h"
#include "tests/support/container_writer.h"
#include "tests/support/recovery_data.h"

#include <algorithm>

namespace rarebit::testing {
namespace {

constexpr std::string_view rar3Salt = "8 salted";
constexpr u32 fixedDosTime = 40U << 25 | 9U << 21 | 13U << 16 | 12U << 11 | 26U << 5 | 20U;

std::string encryptRar3(const std::string& plain, const std::string& password) {
    static std::map<std::string, Keys> known;
    if (!known.contains(password)) {
        CipherParameters parameters{.cipher = Cipher::Aes128, .saltSize = 8};
        std::ranges::copy(rar3Salt, parameters.salt.begin());
        known[password] =
            deriveKeys(spellingsOf(makeSecret(password), Cipher::Aes128).front(), parameters, JobControl());
    }
    return encryptCbc(plain, Bytes(known[password].cipherKey).first(16), known[password].iv);
}

std::string withBackslashes(std::string name) {
    std::ranges::replace(name, '/', '\\');
    return name;
}

const std::string& contentsOf(const Member& member) {
    return member.type == EntryType::Symlink ? member.target : member.contents;
}

class Rar4Container final : public ContainerWriter {
public:
    explicit Rar4Container(const Blueprint& blueprint) : m_blueprint(blueprint) {}

    std::string storedData(const Member& member) override {
        const std::string& packed = member.codec == Codec::Stored ? contentsOf(member) : member.stream;
        return member.password.empty() ? packed : encryptRar3(packed, member.password);
    }

    void start(std::string& volume, size_t number) override {
        const bool isVolume = m_blueprint.bytesPerVolume != 0;
        const int flags =
            int{isVolume} | (m_blueprint.mainExtra.empty() ? 0 : 2) | (isSolid(m_blueprint) ? 8 : 0) |
            (isVolume && !m_blueprint.oldVolumeNames ? 0x10 : 0) | (m_blueprint.paritySlices > 0 ? 0x40 : 0) |
            (m_blueprint.headerPassword.empty() ? 0 : 0x80) | (isVolume && number == 0 ? 0x100 : 0);
        volume.append("Rar!\x1A\x07", 7)
            .append(rar4Block(0x73, static_cast<u16>(flags), std::string(6, '\0') + m_blueprint.mainExtra));
    }

    void add(std::string& volume, const Member& member, const Piece& piece) override {
        const u64 size = member.sizeUnknown ? 0xFFFFFFFF
                                            : (member.type == EntryType::Symlink
                                                   ? member.target.size()
                                                   : member.size.value_or(member.contents.size()));
        const bool large = size > 0xFFFFFFFF;
        const int dictionary = member.type == EntryType::Directory ? 7 : member.dictionaryLog2 - 16;
        const int flags = 0x8000 | int{piece.before} | (piece.after ? 2 : 0) |
                          (member.password.empty() ? 0 : 0x404) | (member.solid ? 0x10 : 0) |
                          dictionary << 5 | (large ? 0x100 : 0) | member.flags;
        const char version =
            std::array<char, 7>{29, 15, 20, 29, 50, 70, 99}.at(static_cast<size_t>(member.codec));
        const std::string fields =
            le32(piece.data.size()) + le32(size) + static_cast<char>(member.host) +
            le32(piece.after ? crc32(asBytes(piece.data))
                             : member.crc.value_or(crc32(asBytes(contentsOf(member))))) +
            le32(fixedDosTime) + version + (member.codec == Codec::Stored ? '0' : '3') +
            le16(member.name.size()) + le32(attributesOf(member)) +
            (large ? le32(0) + le32(size >> 32) : "") + withBackslashes(member.name);
        const std::string salt(member.password.empty() ? "" : rar3Salt);
        put(volume, rar4Block(member.service ? 0x7A : 0x74, static_cast<u16>(flags),
                              fields + (member.service ? member.extra + salt : salt + member.extra)));
        volume += piece.data;
    }

    void finish(std::string& volume, size_t number, bool more) override {
        if (m_blueprint.paritySlices > 0) {
            const std::string record = sectorParityRecord(volume, m_blueprint.paritySlices);
            add(volume,
                {.name = "RR",
                 .contents = record,
                 .dictionaryLog2 = 16,
                 .attributes = 0,
                 .crc = crc32(asBytes(record), 0xF0000000),
                 .service = true,
                 .extra = "Protect+" + le32(m_blueprint.paritySlices) +
                          le64(divideRoundingUp(volume.size(), 512))},
                {record});
        }
        const bool isVolume = m_blueprint.bytesPerVolume != 0;
        put(volume, isVolume ? rar4Block(0x7B, more ? 0x400F : 0x400E,
                                         le32(crc32(asBytes(volume))) + le16(number) + std::string(7, '\0'))
                             : rar4Block(0x7B, 0x4000, ""));
    }

private:
    void put(std::string& volume, const std::string& header) const {
        volume += m_blueprint.headerPassword.empty()
                      ? header
                      : std::string(rar3Salt) + encryptRar3(header, m_blueprint.headerPassword);
    }

    const Blueprint& m_blueprint;
};

class Rar14Container final : public ContainerWriter {
public:
    explicit Rar14Container(const Blueprint& blueprint) : m_blueprint(blueprint) {}

    std::string storedData(const Member& member) override {
        return member.codec == Codec::Stored ? member.contents : member.stream;
    }

    void start(std::string& volume, size_t /*number*/) override {
        const std::string comment =
            m_blueprint.mainExtra.empty() ? "" : le16(m_blueprint.mainExtra.size()) + m_blueprint.mainExtra;
        volume += "RE~^" + le16(7 + comment.size()) +
                  static_cast<char>(0x80 | int{m_blueprint.bytesPerVolume != 0} | (comment.empty() ? 0 : 2)) +
                  comment;
    }

    void add(std::string& volume, const Member& member, const Piece& piece) override {
        u32 sum = 0;
        for (const u8 byte : asBytes(member.contents))
            sum = ((sum + byte) << 1 & 0xFFFF) | ((sum + byte) >> 15 & 1);
        volume += le32(piece.data.size()) + le32(member.contents.size()) + le16(sum) +
                  le16(21 + member.name.size()) + le32(fixedDosTime) +
                  (member.type == EntryType::Directory ? '\x10' : ' ');
        volume += {static_cast<char>(int{piece.before} | (piece.after ? 2 : 0)), '\2',
                   static_cast<char>(member.name.size()), member.codec == Codec::Stored ? '\0' : '\3'};
        volume.append(withBackslashes(member.name)).append(piece.data);
    }

    void finish(std::string& /*volume*/, size_t /*number*/, bool /*more*/) override {}

private:
    const Blueprint& m_blueprint;
};

} // namespace

std::string rar4Block(u8 type, u16 flags, const std::string& fields) {
    const std::string covered = static_cast<char>(type) + le16(flags) + le16(7 + fields.size()) + fields;
    return le16(crc32(asBytes(covered))) + covered;
}

std::unique_ptr<ContainerWriter> makeRar4Writer(const Blueprint& blueprint) {
    return std::make_unique<Rar4Container>(blueprint);
}

std::unique_ptr<ContainerWriter> makeRar14Writer(const Blueprint& blueprint) {
    return std::make_unique<Rar14Container>(blueprint);
}

} // namespace rarebit::testing
