#include "core/codec/bits/flat_literals.h"

namespace rarebit {

void FlatLiterals::build(std::span<const u16> symbols, u64 firstWord) {
    constexpr u16 literalCount = 256;
    constexpr size_t fewestThatPay = 160;
    static_assert(fewestThatPay > literalCount / 2, "so that the range of words has 128 within it");
    const std::span literals(symbols.begin(), std::ranges::lower_bound(symbols, literalCount));
    m_pays = literals.size() >= fewestThatPay;
    if (!m_pays)
        return;
    constexpr u64 eachByte = topOfEachByte >> 7;
    constexpr u64 eachWord = eachByte << (64 - 8 * wordsAtOnce);
    m_beforeStart = (127 + firstWord) * eachByte;
    m_toEnd = (256 - firstWord - literals.size()) * eachWord | stopBit;
    std::ranges::transform(literals, &m_literals[firstWord],
                           [](u16 symbol) { return static_cast<u8>(symbol); });
}

} // namespace rarebit
