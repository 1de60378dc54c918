#include "core/repair/galois_field.h"

#include <array>

namespace rarebit {

GaloisField::GaloisField(unsigned bits, u32 polynomial)
    : m_order((1U << bits) - 1), m_powers(size_t{2} * m_order), m_logarithms(m_order + 1) {
    u32 value = 1;
    for (u32 exponent = 0; exponent < m_order; ++exponent) {
        m_powers[exponent] = m_powers[exponent + m_order] = static_cast<u16>(value);
        m_logarithms[value] = static_cast<u16>(exponent);
        value = (value << 1) ^ (value >> (bits - 1)) * polynomial;
    }
}

const GaloisField& GaloisField::rar3() {
    static const GaloisField field(8, 0x11D);
    return field;
}

const GaloisField& GaloisField::rar5() {
    static const GaloisField field(16, 0x1100B);
    return field;
}

void GaloisField::addMultiple(MutableBytes sum, u32 factor, Bytes data) const {
    if (factor == 0)
        return;
    // Multiplying is linear, so each byte of a 16-bit word has a table of its own.
    std::array<u16, 256> ofLow{};
    std::array<u16, 256> ofHigh{};
    for (u32 byte = 1; byte < 256; ++byte) {
        ofLow[byte] = static_cast<u16>(multiply(factor, byte));
        ofHigh[byte] = static_cast<u16>(m_order == 255 ? u32{ofLow[byte]} << 8 : multiply(factor, byte << 8));
    }
    size_t i = 0;
    for (; i + 1 < data.size(); i += 2)
        store(&sum[i], static_cast<u16>(load<u16>(&sum[i]) ^ ofLow[data[i]] ^ ofHigh[data[i + 1]]));
    if (i < data.size()) {
        sum[i] = static_cast<u8>(sum[i] ^ ofLow[data[i]]);
        if (i + 1 < sum.size())
            sum[i + 1] = static_cast<u8>(sum[i + 1] ^ (ofLow[data[i]] >> 8));
    }
}

} // namespace rarebit
