#include "core/codec/bits/flat_literals.h"

namespace rarebit {

void FlatLiterals::build(Bytes lengths) {
    constexpr size_t literalCount = 256;
    constexpr size_t fewestThatPay = 160;
    static_assert(fewestThatPay > literalCount / 2, "so that the range of words has 128 within it");
    // In a byte, the count vectorises. All 256 would wrap, but such a code has no room for anything else.
    u8 count = 0;
    for (size_t symbol = 0; symbol < literalCount; ++symbol)
        count = static_cast<u8>(count + (lengths[symbol] == 8 ? 1 : 0));
    m_pays = count >= fewestThatPay;
    if (!m_pays)
        return;
    u64 word = 0;
    for (const u8 length : lengths)
        word += static_cast<u8>(length - 1) < 7 ? 256U >> length : 0;
    constexpr u64 eachByte = topOfEachByte >> 7;
    m_toStart = (128 - word) * eachByte;
    m_toEnd = (256 - word - count) * eachByte;
    for (size_t symbol = 0; symbol < literalCount; ++symbol) {
        if (lengths[symbol] == 8)
            m_literals[word++] = static_cast<u8>(symbol);
    }
}

} // namespace rarebit
