#pragma once

#include "core/base/bytes.h"

#include <string>
#include <vector>

namespace rarebit {

/// RAR 5's quick-open record: copies of some of a volume's headers, as they are stored. Nothing vouches for
/// them.
class QuickOpenRecord {
public:
    struct Copy {
        u64 offset = 0; ///< Of the original, in the volume.
        size_t start = 0;
        size_t size = 0;
    };

    /// `offset` is that of the record's own header. It takes the copies up to the first that is unsound.
    QuickOpenRecord(u64 offset, std::string data);

    /// In the order of the volume.
    const std::vector<Copy>& copies() const { return m_copies; }
    Bytes bytesOf(const Copy& copy) const { return asBytes(m_data).subspan(copy.start, copy.size); }
    /// Empty if there is none.
    Bytes copyOf(u64 headerOffset) const;

private:
    std::string m_data;
    std::vector<Copy> m_copies;
};

} // namespace rarebit
