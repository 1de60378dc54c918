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
        m_offset = input.read(32);
    }

    /// Divides the range into `total` parts. Whether the code lies in one of them is the caller's to check.
    [[gnu::always_inline]] void scale(u32 total) { m_range /= total; }

    /// After scale(): whether the code lies in the first `parts`. This spares the second division.
    [[gnu::always_inline]] bool isBelow(u32 parts) const { return m_offset < parts * m_range; }

    [[gnu::always_inline]] void take(u32 start, u32 size) {
        m_low += start * m_range;
        m_offset -= start * m_range;
        m_range *= size;
        while ((m_low ^ (m_low + m_range)) < topByte || m_range < leastRange) {
            if ((m_low ^ (m_low + m_range)) >= topByte)
                m_range = -m_low & (leastRange - 1);
            m_offset = m_offset << 8 | m_input->read(8);
            m_low <<= 8;
            m_range <<= 8;
        }
    }

private:
    static constexpr u32 topByte = 1U << 24;
    static constexpr u32 leastRange = 1U << 15;

    BitStream* m_input = nullptr;
    u32 m_low = 0;
    u32 m_range = 0;
    u32 m_offset = 0; ///< The code, less m_low.
};

} // namespace rarebit
