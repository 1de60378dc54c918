#include "core/checksum/checksum.h"

#include "core/checksum/crc.h"

namespace rarebit {

Checksum Checksum::ofNumber(ChecksumKind kind, u32 number) {
    Checksum checksum{.kind = kind};
    store(checksum.bytes.data(), number);
    return checksum;
}

std::string Checksum::toHex() const {
    switch (kind) {
    case ChecksumKind::Sum16: return hexOf(std::array{bytes[1], bytes[0]});
    case ChecksumKind::Crc32: return hexOf(std::array{bytes[3], bytes[2], bytes[1], bytes[0]});
    case ChecksumKind::Blake2sp: return hexOf(bytes);
    case ChecksumKind::None: break;
    }
    return {};
}

const char* Checksum::kindName() const {
    return std::array{"none", "sum16", "CRC32", "BLAKE2sp"}.at(static_cast<size_t>(kind));
}

std::string hexOf(Bytes bytes) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string text;
    for (const u8 byte : bytes) {
        text += digits[byte >> 4];
        text += digits[byte & 15];
    }
    return text;
}

void Hasher::start(ChecksumKind kind) {
    m_kind = kind;
    m_number = 0;
    if (kind == ChecksumKind::Blake2sp)
        m_blake.emplace();
    else
        m_blake.reset();
}

void Hasher::update(Bytes data) {
    if (m_blake) {
        m_blake->update(data);
    } else if (m_kind == ChecksumKind::Crc32) {
        m_number = crc32(data, m_number);
    } else if (m_kind == ChecksumKind::Sum16) {
        auto sum = static_cast<u16>(m_number);
        for (const u8 byte : data)
            sum = std::rotl(static_cast<u16>(sum + byte), 1);
        m_number = sum;
    }
}

Checksum Hasher::finish() {
    return m_blake ? Checksum{m_kind, m_blake->finish()} : Checksum::ofNumber(m_kind, m_number);
}

} // namespace rarebit
