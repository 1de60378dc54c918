#pragma once

#include "core/base/scratch_file.h"

#include <memory>
#include <vector>

namespace rarebit {

/// Room for bytes that may not fit in memory. The first few megabytes stay there; the rest go to a
/// ScratchFile.
class SpillFile {
public:
    /// A cache must not fill the disk for others: it fails as full once it has half of the free space.
    enum class Need : u8 { Essential, Cache };

    explicit SpillFile(Need need) : m_need(need) {}

    u64 size() const { return m_head.size() + m_fileSize; }
    void append(Bytes data);
    /// The range must lie within size(). Any number of threads may read at once.
    void read(u64 offset, MutableBytes buffer) const;

private:
    Need m_need;
    std::vector<u8> m_head;
    std::unique_ptr<ScratchFile> m_file;
    u64 m_fileSize = 0;
    u64 m_fileLimit = ~u64{0};
};

} // namespace rarebit
