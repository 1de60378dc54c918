#include "core/search/unpack_budget.h"

#include "core/archive/runs.h"

namespace rarebit {

void UnpackBudget::spend(u64 size) {
    u64 left = m_left;
    do {
        if (size > left)
            fail({.kind = ErrorKind::InnerArchiveTooLarge, .limit = m_limit});
    } while (!m_left.compare_exchange_weak(left, left - size));
}

bool UnpackBudget::spendInAdvance(const Archive& archive) {
    // Empty archives and empty files take time and memory too.
    constexpr u64 costPerArchive = 256 * KiB;
    constexpr u64 costPerEntry = 16 * KiB;
    u64 cost = costPerArchive + costPerEntry * archive.size();
    bool isAllStated = true;
    const RunPlan plan(archive, std::vector<bool>(archive.size(), true));
    for (size_t run = 0; run < plan.size(); ++run) {
        const std::span<const EntryId> members = plan.members(run);
        // Only the last member of a run can be stopped midway, so the others must state their sizes.
        const bool isStated = archive.entry(members.back()).sizeKnown;
        cost = saturatingAdd(cost, totalSizeOf(archive, members.first(members.size() - (isStated ? 0 : 1))));
        isAllStated = isAllStated && isStated;
    }
    spend(cost);
    return isAllStated;
}

} // namespace rarebit
