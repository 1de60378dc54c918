#pragma once

#include "core/base/spill_file.h"

#include <map>

namespace rarebit {

/// The mended pieces of a volume, kept until it is copied. They do not overlap.
class Patches {
public:
    void add(u64 offset, Bytes data);
    /// `bytes` are the volume's from `offset` on.
    void applyTo(u64 offset, MutableBytes bytes) const;

private:
    struct Patch {
        u64 start = 0;
        u64 keptAt = 0;
    };

    SpillFile m_bytes{SpillFile::Need::Essential};
    std::map<u64, Patch> m_byEnd;
};

} // namespace rarebit
