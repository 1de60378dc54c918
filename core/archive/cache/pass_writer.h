#pragma once

#include "core/archive/cache/block_cache.h"
#include "core/archive/reading/run_reader.h"

#include <functional>

namespace rarebit {

/// Cuts the bytes of a run's members into the cache's blocks.
class PassWriter final : public EntrySink {
public:
    using Publish = std::function<void(std::vector<u8> block)>;

    /// `expectedSize` only saves memory.
    PassWriter(u64 expectedSize, Publish publish)
        : m_expectedSize(expectedSize), m_publish(std::move(publish)) {}

    u64 size() const { return m_size; }

    void write(Bytes data) override {
        m_size += data.size();
        while (!data.empty()) {
            if (m_pending.empty())
                m_pending.reserve(std::min<u64>(BlockCache::blockSize, m_expectedSize));
            const Bytes piece = data.first(std::min(data.size(), BlockCache::blockSize - m_pending.size()));
            m_pending.insert(m_pending.end(), piece.begin(), piece.end());
            data = data.subspan(piece.size());
            if (m_pending.size() == BlockCache::blockSize)
                finish();
        }
    }

    void finish() {
        if (!m_pending.empty())
            m_publish(std::exchange(m_pending, {}));
    }

private:
    u64 m_expectedSize;
    Publish m_publish;
    std::vector<u8> m_pending;
    u64 m_size = 0;
};

} // namespace rarebit
