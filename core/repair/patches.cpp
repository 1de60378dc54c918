#include "core/repair/patches.h"

#include <algorithm>

namespace rarebit {

void Patches::add(u64 offset, Bytes data) {
    if (data.empty())
        return;
    m_byEnd[offset + data.size()] = {offset, m_bytes.size()};
    m_bytes.append(data);
}

void Patches::applyTo(u64 offset, MutableBytes bytes) const {
    const u64 end = offset + bytes.size();
    for (auto found = m_byEnd.upper_bound(offset); found != m_byEnd.end() && found->second.start < end;
         ++found) {
        const auto& [patchEnd, patch] = *found;
        const u64 from = std::max(offset, patch.start);
        m_bytes.read(patch.keptAt + from - patch.start,
                     bytes.subspan(from - offset, std::min(end, patchEnd) - from));
    }
}

} // namespace rarebit
