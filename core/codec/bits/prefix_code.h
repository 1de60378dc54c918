#pragma once

#include "core/base/byte_mask.h"
#include "core/codec/bits/bit_reader.h"

#include <algorithm>
#include <array>

namespace rarebit {

/// What a symbol stands for: `base` plus the `extraBits` that follow its code word. The tag is the decoder's
/// own.
struct SymbolMeaning {
    u32 base = 0;
    u8 extraBits = 0;
    u8 tag = 0;
};

/// Symbols that stand for their own number.
inline constexpr auto plainSymbols = [] {
    std::array<SymbolMeaning, 257> meanings{};
    for (u32 symbol = 0; symbol < meanings.size(); ++symbol)
        meanings[symbol].base = symbol;
    return meanings;
}();

/// A decoded symbol, packed so that one load and two shifts give its value.
class CodeSlot {
public:
    CodeSlot() = default;
    /// The code word and its extra bits are read as one number; the offset turns that into the value.
    CodeSlot(const SymbolMeaning& meaning, u32 word, unsigned length)
        : m_packed(u64{meaning.base - (word << meaning.extraBits)} << 32 | u64{meaning.tag} << 8 |
                   (length + meaning.extraBits)) {}

    /// Code word and extra bits together; 0 where the table has no answer.
    u64 width() const { return m_packed & 0xFF; }
    u8 tag() const { return static_cast<u8>(m_packed >> 8); }

    [[gnu::always_inline]] u32 take(BitCursor& cursor) const {
        const u32 value =
            static_cast<u32>(cursor.bits >> (-m_packed & 63)) + static_cast<u32>(m_packed >> 32);
        cursor.bits <<= m_packed & 63;
        cursor.count -= width();
        return value;
    }

private:
    u64 m_packed;
};

/// A canonical Huffman code. Words of up to TableBits take one look-up; the rare longer ones are searched.
template <unsigned TableBits, size_t Symbols> class PrefixCode {
public:
    static constexpr unsigned maxLength = 15;

    /// Accepts empty and incomplete codes. `meanings` must outlive the code.
    void build(Bytes lengths, std::span<const SymbolMeaning> meanings = plainSymbols) {
        m_meanings = meanings.data();
        sortSymbols(lengths);
        CodeSlot* next = m_table.data();
        u32 word = 0;
        const u16* symbol = m_sorted.data();
#pragma GCC unroll 10 // So that each length's fill has a constant size.
        for (unsigned length = 1; length <= TableBits; ++length, word *= 2) {
            for (const u16* const end = m_sorted.data() + m_firstRank[length + 1]; symbol != end; ++symbol)
                next = std::fill_n(next, 1U << (TableBits - length),
                                   CodeSlot(meanings[*symbol], word++, length));
        }
        std::fill(next, m_table.data() + m_table.size(), CodeSlot{});
    }

    /// The symbols whose words have this length, in the order of those words, and the first such word.
    std::span<const u16> symbolsOfLength(unsigned length) const {
        return {m_sorted.data() + m_firstRank[length], m_sorted.data() + m_firstRank[length + 1]};
    }
    u32 firstWordOfLength(unsigned length) const { return m_ends[length - 1] >> (maxLength - length); }

    /// The table's answer, of width 0 if find() has to search.
    [[gnu::always_inline]] CodeSlot peek(u64 bits) const { return m_table[bits >> (64 - TableBits)]; }

    [[gnu::always_inline]] CodeSlot find(u64 bits) const {
        const CodeSlot slot = peek(bits);
        if (slot.width() == 0) [[unlikely]]
            return search(bits);
        return slot;
    }

    /// The cursor must hold enough bits for the word and its extra bits.
    [[gnu::always_inline]] u32 decode(BitCursor& cursor) const { return find(cursor.bits).take(cursor); }

private:
    /// Sweeps the list once for each length. A counting sort is slower: its counts wait for one another.
    void sortSymbols(Bytes lengths) {
        constexpr size_t groupSize = std::min<size_t>(64, 16 * divideRoundingUp(Symbols, 16));
        std::array<u8, groupSize * divideRoundingUp(Symbols, groupSize)> padded{};
        std::ranges::copy(lengths, padded.begin());
        u8 longest = 0;
        for (const u8 length : padded)
            longest = std::max(longest, length);
        u32 rank = 0;
        m_ends[0] = 0;
        m_firstRank[0] = m_firstRank[1] = 0;
        for (u8 length = 1; length <= maxLength; ++length) {
            for (size_t first = 0; length <= longest && first < padded.size(); first += groupSize) {
                for (u64 places = placesOf<groupSize>(length, &padded[first]); places != 0;
                     places &= places - 1)
                    m_sorted[rank++] = static_cast<u16>(first + std::countr_zero(places));
            }
            m_firstRank[length + 1] = static_cast<u16>(rank);
            m_ends[length] = m_ends[length - 1] + ((rank - m_firstRank[length]) << (maxLength - length));
        }
        if (m_ends[maxLength] > 1U << maxLength)
            fail(ErrorKind::BadCode);
    }

    [[gnu::noinline]] CodeSlot search(u64 bits) const {
        const auto top = static_cast<u32>(bits >> (64 - maxLength));
        unsigned length = TableBits + 1;
        for (unsigned shorter = TableBits + 1; shorter <= maxLength; ++shorter)
            length += top >= m_ends[shorter] ? 1U : 0U;
        if (length > maxLength)
            fail(ErrorKind::BadCode);
        const u32 rank = m_firstRank[length] + ((top - m_ends[length - 1]) >> (maxLength - length));
        return {m_meanings[m_sorted[rank]], top >> (maxLength - length), length};
    }

    // Left uninitialised: build() sets all that is read, and runs for nearly every block.
    std::array<CodeSlot, size_t{1} << TableBits> m_table;
    std::array<u32, maxLength + 1> m_ends; ///< Where the words of each length end, aligned to maxLength bits.
    std::array<u16, maxLength + 2> m_firstRank;
    std::array<u16, Symbols> m_sorted;
    const SymbolMeaning* m_meanings;
};

} // namespace rarebit
