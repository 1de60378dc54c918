#include "core/crypto/legacy_ciphers.h"

#include "core/checksum/crc.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr auto crcTable = [] {
    std::array<u32, 256> table{};
    for (u32 i = 0; i < table.size(); ++i) {
        table[i] = i;
        for (int bit = 0; bit < 8; ++bit)
            table[i] = (table[i] >> 1) ^ ((table[i] & 1) * 0xEDB88320);
    }
    return table;
}();

/// A cipher whose whole state is one plain value, wiped with it.
template <typename State, size_t BlockSize> class StatefulCipher : public Decryptor {
public:
    ~StatefulCipher() override { wipe(&m_state, sizeof m_state); }
    size_t blockSize() const override { return BlockSize; }

protected:
    State m_state{};
};

class Rar13Cipher final : public StatefulCipher<std::array<u8, 3>, 1> {
public:
    Rar13Cipher(std::array<u8, 3> start, Bytes password) {
        auto& [a, b, c] = m_state = start;
        for (const u8 byte : password) {
            a = static_cast<u8>(a + byte);
            b ^= byte;
            c = std::rotl(static_cast<u8>(c + byte), 1);
        }
    }

    void decrypt(MutableBytes data) override {
        auto& [a, b, c] = m_state;
        for (u8& byte : data) {
            b = static_cast<u8>(b + c);
            a = static_cast<u8>(a + b);
            byte = static_cast<u8>(byte - a);
        }
    }
};

class Rar15Cipher final : public StatefulCipher<std::array<u16, 4>, 1> {
public:
    explicit Rar15Cipher(Bytes password) {
        auto& [a, b, c, d] = m_state;
        const u32 crc = ~crc32(password);
        a = static_cast<u16>(crc);
        b = static_cast<u16>(crc >> 16);
        for (const u8 byte : password) {
            c = static_cast<u16>(c ^ byte ^ crcTable[byte]);
            d = static_cast<u16>(d + byte + (crcTable[byte] >> 16));
        }
    }

    void decrypt(MutableBytes data) override {
        auto& [a, b, c, d] = m_state;
        for (u8& byte : data) {
            a = static_cast<u16>(a + 0x1234);
            const u32 mixer = crcTable[(a >> 1) & 255];
            b = static_cast<u16>(b ^ mixer);
            c = static_cast<u16>(c - (mixer >> 16));
            d = std::rotr(static_cast<u16>(std::rotr(d, 1) ^ b), 1);
            a = static_cast<u16>(a ^ c ^ d);
            byte = static_cast<u8>(byte ^ (a >> 8));
        }
    }
};

struct Rar20State {
    std::array<u32, 4> key;
    std::array<u8, 256> substitution;
};

constexpr Rar20State rar20Start{
    {0xD3A3B879, 0x3F6D12F7, 0x7515A235, 0xA4E7F123},
    {0xD7, 0x13, 0x95, 0x23, 0x49, 0xC5, 0xC0, 0xCD, 0xF9, 0x1C, 0x10, 0x77, 0x30, 0xDD, 0x02, 0x2A,
     0xE8, 0x01, 0xB1, 0xE9, 0x0E, 0x58, 0xDB, 0x19, 0xDF, 0xC3, 0xF4, 0x5A, 0x57, 0xEF, 0x99, 0x89,
     0xFF, 0xC7, 0x93, 0x46, 0x5C, 0x42, 0xF6, 0x0D, 0xD8, 0x28, 0x3E, 0x1D, 0xD9, 0xE6, 0x56, 0x06,
     0x47, 0x18, 0xAB, 0xC4, 0x65, 0x71, 0xDA, 0x7B, 0x5D, 0x5B, 0xA3, 0xB2, 0xCA, 0x43, 0x2C, 0xEB,
     0x6B, 0xFA, 0x4B, 0xEA, 0x31, 0xA7, 0x7D, 0xD3, 0x53, 0x72, 0x9D, 0x90, 0x20, 0xC1, 0x8F, 0x24,
     0x9E, 0x7C, 0xF7, 0xBB, 0x59, 0xD6, 0x8D, 0x2F, 0x79, 0xE4, 0x3D, 0x82, 0xD5, 0xC2, 0xAE, 0xFB,
     0x61, 0x6E, 0x36, 0xE5, 0x73, 0x39, 0x98, 0x5E, 0x69, 0xF3, 0xD4, 0x37, 0xD1, 0xF5, 0x3F, 0x0B,
     0xA4, 0xC8, 0x1F, 0x9C, 0x51, 0xB0, 0xE3, 0x15, 0x4C, 0x63, 0x8B, 0xBC, 0x7F, 0x11, 0xF8, 0x33,
     0xCF, 0x78, 0xBD, 0xD2, 0x08, 0xE2, 0x29, 0x48, 0xB7, 0xCB, 0x87, 0xA5, 0xA6, 0x3C, 0x62, 0x07,
     0x7A, 0x26, 0x9B, 0xAA, 0x45, 0xAC, 0xFC, 0xEE, 0x27, 0x86, 0x3B, 0x80, 0xEC, 0x1B, 0xF0, 0x50,
     0x83, 0x03, 0x55, 0xCE, 0x91, 0x4F, 0x9A, 0x8E, 0x9F, 0xDC, 0xC9, 0x85, 0x4A, 0x40, 0x14, 0x81,
     0xE0, 0xB9, 0x8A, 0x67, 0xAD, 0xB6, 0x2B, 0x22, 0xFE, 0x52, 0xC6, 0x97, 0xE7, 0xB4, 0x3A, 0x0A,
     0x76, 0x1A, 0x66, 0x0C, 0x32, 0x84, 0x16, 0xBF, 0x88, 0x6F, 0xA2, 0xB3, 0x2D, 0x04, 0x94, 0x6C,
     0xA1, 0x38, 0x4E, 0x7E, 0xF2, 0xDE, 0x0F, 0xAF, 0x92, 0x17, 0x21, 0xF1, 0xB5, 0xBE, 0x4D, 0xE1,
     0x00, 0x2E, 0xA9, 0xBA, 0x44, 0x5F, 0xED, 0x41, 0x35, 0xD0, 0xFD, 0xA8, 0x09, 0x12, 0x64, 0x34,
     0x74, 0xB8, 0xA0, 0x60, 0x6D, 0x25, 0x1E, 0x6A, 0x8C, 0x68, 0x96, 0x05, 0xCC, 0x75, 0x70, 0x54}};

class Rar20Cipher final : public StatefulCipher<Rar20State, sizeof(Block)> {
public:
    explicit Rar20Cipher(Bytes password) {
        m_state = rar20Start;
        Secret padded(password.begin(), password.end());
        padded.resize(divideRoundingUp(password.size(), sizeof(Block)) * sizeof(Block));
        auto& table = m_state.substitution;
        for (size_t j = 0; j < 256; ++j) {
            for (size_t i = 0; i < password.size(); i += 2) {
                const u32 from = crcTable[(padded[i] - j) % 256];
                const u32 to = crcTable[(padded[i + 1] + j) % 256];
                for (size_t step = 0; step < (to - from) % 256; ++step)
                    std::swap(table[(from + step) % 256], table[(from + 2 * step + i + 1) % 256]);
            }
        }
        for (size_t start = 0; start < padded.size(); start += sizeof(Block)) {
            transform(&padded[start], false);
            absorb(load<Block>(&padded[start]));
        }
    }

    void decrypt(MutableBytes data) override {
        for (size_t start = 0; start < data.size(); start += sizeof(Block)) {
            const auto ciphertext = load<Block>(&data[start]);
            transform(&data[start], true);
            absorb(ciphertext);
        }
    }

private:
    u32 substitute(u32 word) const {
        u32 result = 0;
        for (unsigned shift = 0; shift < 32; shift += 8)
            result |= u32{m_state.substitution[(word >> shift) & 255]} << shift;
        return result;
    }

    void transform(u8* block, bool backward) const {
        const auto& key = m_state.key;
        auto words = load<std::array<u32, 4>>(block);
        for (size_t i = 0; i < 4; ++i)
            words[i] ^= key[i];
        for (size_t round = 0; round < 32; ++round) {
            const u32 roundKey = key[(backward ? 31 - round : round) % 4];
            words = {words[2], words[3],
                     words[0] ^ substitute((words[2] + std::rotl(words[3], 11)) ^ roundKey),
                     words[1] ^ substitute((words[3] ^ std::rotl(words[2], 17)) + roundKey)};
        }
        for (size_t i = 0; i < 4; ++i)
            store(block + 4 * i, words[i ^ 2] ^ key[i]);
    }

    void absorb(const Block& block) {
        for (size_t i = 0; i < block.size(); ++i)
            m_state.key[i % 4] ^= crcTable[block[i]];
    }
};

} // namespace

std::unique_ptr<Decryptor> makeRar13Decryptor(Bytes password) {
    return std::make_unique<Rar13Cipher>(std::array<u8, 3>{}, password);
}

std::unique_ptr<Decryptor> makeRar13CommentDecryptor() {
    return std::make_unique<Rar13Cipher>(std::array<u8, 3>{0, 7, 77}, Bytes());
}

std::unique_ptr<Decryptor> makeRar15Decryptor(Bytes password) {
    return std::make_unique<Rar15Cipher>(password);
}

std::unique_ptr<Decryptor> makeRar20Decryptor(Bytes password) {
    return std::make_unique<Rar20Cipher>(password);
}

} // namespace rarebit
