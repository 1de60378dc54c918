#include "core/base/spill_file.h"

#include <algorithm>

namespace rarebit {

void SpillFile::append(Bytes data) {
    constexpr size_t headSize = 4 * MiB;
    const Bytes forHead = data.first(std::min(data.size(), headSize - m_head.size()));
    m_head.insert(m_head.end(), forHead.begin(), forHead.end());
    data = data.subspan(forHead.size());
    if (data.empty())
        return;
    if (!m_file) {
        m_file = std::make_unique<ScratchFile>();
        if (m_need == Need::Cache)
            m_fileLimit = m_file->freeSpace().value_or(m_fileLimit) / 2;
    }
    if (m_fileSize + data.size() > m_fileLimit)
        m_file->failAsFull();
    m_file->write(m_fileSize, data);
    m_fileSize += data.size();
}

void SpillFile::read(u64 offset, MutableBytes buffer) const {
    if (offset < m_head.size()) {
        const size_t count = std::min<u64>(buffer.size(), m_head.size() - offset);
        std::copy_n(&m_head[offset], count, buffer.begin());
        buffer = buffer.subspan(count);
        offset += count;
    }
    if (!buffer.empty())
        m_file->read(offset - m_head.size(), buffer);
}

} // namespace rarebit
