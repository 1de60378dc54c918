#pragma once

#include "core/codec/bits/prefix_code.h"
#include "core/codec/output/tokens.h"

namespace rarebit {

/// A short cut through photos and video, whose codes give nearly every literal a word of eight bits.
///
/// As a rule each word waits for the look-up of the one before, which tells where it begins. Here we bet on
/// eight bits: five words are looked up at once, and as many are kept as were right. In a canonical code the
/// literals' words of one length are one range of numbers, so a single test shows how many that is.
class FlatLiterals {
public:
    /// The first 256 symbols of `main` are the literals, with tag 0.
    template <unsigned TableBits, size_t Symbols> void build(const PrefixCode<TableBits, Symbols>& main) {
        build(main.symbolsOfLength(8), main.firstWordOfLength(8));
    }
    /// Whether the bet is won often enough.
    bool pays() const { return m_pays; }

    /// Takes literals up to a word that is none, and leaves the bits for a look-up. It takes no bit from
    /// `stop` on: a round takes less than eight bytes, and starts before cursor.next.
    template <unsigned TableBits, size_t Symbols>
    [[gnu::always_inline]] void takeRun(const PrefixCode<TableBits, Symbols>& main, BitCursor& cursor,
                                        TokenWriter& writer, const u8* stop) const {
        static_assert(TableBits + 8 * wordsAtOnce <= BitCursor::bitsAfterRefill, "one refill serves a round");
        static_assert(TableBits + 8 * wordsAtOnce + TableBits <= 64,
                      "and its 64 real bits the look-up after");
        static_assert(wordsAtOnce <= TokenBatch::copyOverrun, "the words that were not kept are written too");
        for (cursor.refill(); stop - cursor.next > 8;) {
            u8* const place = writer.nextLiteral();
#pragma GCC unroll 5
            for (unsigned index = 0; index < wordsAtOnce; ++index)
                place[index] = m_literals[std::rotl(cursor.bits, static_cast<int>(8 + 8 * index)) & 0xFF];
            const u64 width = widthOfGoodWords(cursor.bits);
            writer.keepLiterals(width / 8);
            cursor.drop(width);
            // The word after them is most likely a literal too, of any length.
            const CodeSlot slot = main.peek(cursor.bits);
            cursor.refill();
            if (slot.width() == 0 || slot.tag() != 0) [[unlikely]]
                return;
            writer.literal(slot.take(cursor));
        }
    }

private:
    static constexpr unsigned wordsAtOnce = 5;
    static constexpr u64 topOfEachByte = 0x8080'8080'8080'8080;

    /// The byte after the words always counts as too high, which ends the count.
    static constexpr u64 stopBit = u64{0x80} << (56 - 8 * wordsAtOnce);

    void build(std::span<const u16> symbols, u64 firstWord);

    /// The range begins below 128 and ends above. So a byte's top bit says which end it must be tested
    /// against, and a sum or difference with its other seven bits sets the top one if it lies beyond that
    /// end.
    [[gnu::always_inline]] u64 widthOfGoodWords(u64 bits) const {
        const u64 lower = bits & ~topOfEachByte;
        const u64 tooHigh = (bits | stopBit) & topOfEachByte & (lower + m_toEnd);
        const u64 tooLow = ~bits & topOfEachByte & (m_beforeStart - lower);
        return static_cast<u64>(std::countl_zero(tooHigh | tooLow));
    }

    bool m_pays = false;
    u64 m_beforeStart = 0; ///< In each byte.
    u64 m_toEnd = 0;
    std::array<u8, 256> m_literals{}; ///< By word.
};

} // namespace rarebit
