#pragma once

#include "core/checksum/blake2sp.h"

#include <optional>
#include <string>

namespace rarebit {

enum class ChecksumKind : u8 { None, Sum16, Crc32, Blake2sp };

struct Checksum {
    ChecksumKind kind = ChecksumKind::None;
    std::array<u8, 32> bytes{}; ///< Numbers are little-endian, the rest zero.

    static Checksum ofNumber(ChecksumKind kind, u32 number);
    std::string toHex() const;
    const char* kindName() const;
    bool operator==(const Checksum&) const = default;
};

std::string hexOf(Bytes bytes);

/// Computes any kind of checksum over a stream.
class Hasher {
public:
    void start(ChecksumKind kind);
    void update(Bytes data);
    Checksum finish();

private:
    ChecksumKind m_kind = ChecksumKind::None;
    u32 m_number = 0;
    std::optional<Blake2sp> m_blake;
};

} // namespace rarebit
