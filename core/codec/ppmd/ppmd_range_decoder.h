#pragma once

#include "core/codec/bits/bit_reader.h"

namespace rarebit {

/// The carry-less range decoder of RAR's PPMd blocks.
class PpmdRangeDecoder {
public:
    void start(BitStream& input) {
        m_input = &input;
        m_low = 0;
        m_range = ~0U;
        input.goOnByBytes();
        m_offset = input.peekFourAndTake(4);
    }

    /// Divides the range into `total` parts. Whether the code lies in one of them is the caller's to check.
    [[gnu::always_inline]] void scale(u32 total) { m_range /= total; }

    /// After scale(): whether the code lies in the first `parts`. This spares the second division.
    [[gnu::always_inline]] bool isBelow(u32 parts) const { return m_offset < parts * m_range; }

    /// After scale(): the part in which the code lies.
    [[gnu::always_inline]] u32 part() const { return m_offset / m_range; }

    [[gnu::always_inline]] void take(u32 start, u32 size) {
        m_low += start * m_range;
        m_offset -= start * m_range;
        m_range *= size;
        widen();
    }

    /// take(0, size) for most of the range, which seldom settles a byte.
    [[gnu::always_inline]] void takeLikely(u32 size) {
        m_range *= size;
        if ((m_low ^ (m_low + m_range)) < topByte || m_range < leastRange) [[unlikely]]
            widen();
    }

private:
    [[gnu::always_inline]] void widen() {
        shiftOutSettledBytes();
        while (m_range < leastRange) [[unlikely]] {
            m_range = -m_low & (leastRange - 1); // The ends straddle a carry: give up what lies above it.
            shiftOut(8);
            shiftOutSettledBytes();
        }
    }

    /// Those in which both ends of the range agree. Counted, as a branch on them could not be predicted.
    [[gnu::always_inline]] void shiftOutSettledBytes() {
        shiftOut(static_cast<unsigned>(std::countl_zero((m_low ^ (m_low + m_range)) | 1)) & 24);
    }

    [[gnu::always_inline]] void shiftOut(unsigned bits) {
        m_offset = static_cast<u32>((u64{m_offset} << 32 | m_input->peekFourAndTake(bits / 8)) << bits >> 32);
        m_low <<= bits;
        m_range <<= bits;
    }

    static constexpr u32 topByte = 1U << 24;
    static constexpr u32 leastRange = 1U << 15;

    BitStream* m_input = nullptr;
    u32 m_low = 0;
    u32 m_range = 0;
    u32 m_offset = 0; ///< The code, less m_low.
};

} // namespace rarebit
