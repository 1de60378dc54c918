#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// An entry's packed data at any offset, across volumes and through AES. It keeps no volume open. No checksum
/// covers such reads, so each makes sure that the entry's header is still there.
class SeekableData {
public:
    /// A part, and where it starts within the data.
    struct Extent {
        u64 start = 0;
        Part part;
    };

    SeekableData(const Archive& archive, const Entry& entry);

    static bool canSeek(const Entry& entry);
    /// Up to the first gap.
    std::span<const Extent> extents() const { return m_extents; }
    u64 available() const {
        return m_extents.empty() ? 0 : m_extents.back().start + m_extents.back().part.size;
    }
    /// Decrypts if there are keys.
    void read(u64 offset, MutableBytes buffer, const Keys* keys) const;

private:
    void readAsStored(u64 offset, MutableBytes buffer) const;

    const Archive* m_archive;
    const Entry* m_entry;
    std::vector<Extent> m_extents;
};

} // namespace rarebit
