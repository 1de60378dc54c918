#pragma once

#include "core/base/error.h"
#include "core/base/stream.h"

#include <vector>

namespace rarebit {

/// Bits from memory, most significant first. It checks nothing: its owner keeps `next` within a buffer
/// that has `padding` readable bytes after the data. Hot loops work on a copy, which stays in registers.
struct BitCursor {
    static constexpr unsigned bitsAfterRefill = 56;
    static constexpr size_t padding = 64;

    const u8* next = nullptr;
    u64 bits = 0; ///< The upcoming bits, from the top down.
    u64 count = 0;

    [[gnu::always_inline]] void refill() {
        bits |= __builtin_bswap64(load<u64>(next)) >> count;
        next += 7 - (count >> 3);
        count |= bitsAfterRefill;
    }

    [[gnu::always_inline]] void drop(u64 width) {
        bits <<= width;
        count -= width;
    }

    /// Refills and takes up to 56 bits.
    [[gnu::always_inline]] u64 read(unsigned width) {
        refill();
        const u64 value = (bits >> 1) >> (63 - width);
        drop(width);
        return value;
    }

    void giveBackWholeBytes() {
        next -= count / 8;
        count %= 8;
    }

    /// Bits consumed, relative to the byte at `origin`.
    i64 positionFrom(const u8* origin) const { return (next - origin) * 8 - static_cast<i64>(count); }
};

/// Bits from a Source. Looking ahead past the end gives zeros; consuming them is an error.
class BitStream {
public:
    /// What one token may consume between two calls of cursor().
    static constexpr size_t tokenMargin = 32;

    void start(Source& source);

    /// The cursor, refilled, with at least tokenMargin bytes of data or padding ahead.
    BitCursor& cursor() {
        fetchIfLow();
        m_cursor.refill();
        return m_cursor;
    }

    /// While a cursor is before this, it needs no call of cursor().
    const u8* safeEnd() const { return m_safeEnd; }
    u32 read(unsigned width) { return static_cast<u32>(cursor().read(width)); }
    u32 peek(unsigned width) { return static_cast<u32>(cursor().bits >> (64 - width)); }
    void alignToByte() { m_cursor.drop(m_cursor.count % 8); }
    /// Whole or partly unread bytes; exact below tokenMargin.
    i64 bytesLeft();
    void failIfOverrun() const;

    /// Aligns to a byte. Until bits are read again, peekFourAndTake() may be used, which needs no refill.
    void goOnByBytes();
    /// The next four bytes, the first on top. `count` of them are consumed.
    [[gnu::always_inline]] u32 peekFourAndTake(unsigned count) {
        fetchIfLow();
        const u32 bytes = __builtin_bswap32(load<u32>(m_cursor.next));
        m_cursor.next += count;
        return bytes;
    }

private:
    [[gnu::always_inline]] void fetchIfLow() {
        if (m_cursor.next >= m_safeEnd) [[unlikely]]
            fetch();
    }
    void fetch();

    Source* m_source = nullptr;
    Bytes m_piece;
    bool m_ended = false;
    std::vector<u8> m_buffer;
    const u8* m_end = nullptr;
    const u8* m_safeEnd = nullptr;
    BitCursor m_cursor;
};

} // namespace rarebit
