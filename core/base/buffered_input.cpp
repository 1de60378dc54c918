#include "core/base/buffered_input.h"

#include <algorithm>

namespace rarebit {

void BufferedInput::substitute(u64 offset, Bytes bytes) {
    m_buffer.resize(std::max(m_buffer.size(), bytes.size()));
    std::ranges::copy(bytes, m_buffer.begin());
    m_start = offset;
    m_filled = bytes.size();
}

Bytes BufferedInput::fetch(u64 offset, size_t size) {
    constexpr size_t leastReadAhead = 1 * KiB;
    constexpr size_t mostReadAhead = 128 * KiB;
    constexpr size_t cheaperThanASystemCall = 4 * KiB;

    const u64 end = m_start + m_filled;
    if (offset >= m_file->size())
        return {};
    if (offset >= m_start && end == m_file->size())
        return {m_buffer.data() + (offset - m_start), end - offset};

    const bool close = offset >= m_start && offset <= end + cheaperThanASystemCall;
    m_readAhead = std::clamp(close ? m_readAhead * 2 : 0, leastReadAhead, mostReadAhead);
    const size_t wanted = std::min<u64>(size + m_readAhead, m_file->size() - offset);
    if (m_buffer.size() < wanted)
        m_buffer.resize(wanted);
    m_filled = 0; // Stays so if the read fails.
    m_start = offset;
    m_filled = m_file->read(offset, {m_buffer.data(), wanted}).size();
    return {m_buffer.data(), std::min(size, m_filled)};
}

} // namespace rarebit
