#include "core/codec/bits/bit_reader.h"

#include <algorithm>

namespace rarebit {

namespace {
constexpr size_t bitStreamCapacity = 16 * KiB;
}

void BitStream::start(Source& source) {
    m_source = &source;
    m_piece = {};
    m_ended = false;
    m_buffer.resize(bitStreamCapacity + BitCursor::padding);
    m_cursor = {.next = m_buffer.data()};
    m_end = m_safeEnd = m_buffer.data();
}

void BitStream::fetch() {
    if (m_ended) {
        failIfOverrun();
        return;
    }
    m_cursor.giveBackWholeBytes(); // They stay in the buffer, for goOnByBytes().
    auto filled = static_cast<size_t>(m_end - m_cursor.next);
    std::memmove(m_buffer.data(), m_cursor.next, filled);
    m_cursor.next = m_safeEnd = m_buffer.data();
    m_end = m_buffer.data() + filled;
    // Asks the source no sooner than needed: it may fail, and the bytes before that are still good.
    while (!m_ended && filled <= 2 * tokenMargin) {
        if (m_piece.empty())
            m_piece = m_source->next();
        m_ended = m_piece.empty();
        const size_t taken = std::min(m_piece.size(), bitStreamCapacity - filled);
        std::copy_n(m_piece.data(), taken, &m_buffer[filled]);
        m_piece = m_piece.subspan(taken);
        filled += taken;
        m_end += taken;
    }
    std::memset(&m_buffer[filled], 0, BitCursor::padding);
    m_safeEnd = m_ended ? m_end : m_end - tokenMargin;
}

void BitStream::goOnByBytes() {
    m_cursor.giveBackWholeBytes();
    m_cursor = {.next = m_cursor.next};
}

i64 BitStream::bytesLeft() {
    return (7 - cursor().positionFrom(m_end)) / 8;
}

void BitStream::failIfOverrun() const {
    if (m_cursor.positionFrom(m_end) > 0)
        fail(ErrorKind::DataEndsEarly);
}

} // namespace rarebit
