#include "core/archive/runs.h"

#include <algorithm>
#include <utility>

namespace rarebit {
namespace {

u64 reachOf(const Entry& entry) {
    switch (entry.codec) {
    case Codec::Rar15: return 64 * KiB;
    case Codec::Rar20: return 1 * MiB;
    case Codec::Rar29: return 4 * MiB;
    case Codec::Rar50:
    case Codec::Rar70: return std::max(entry.dictionarySize(), 256 * KiB);
    default: return 0;
    }
}

} // namespace

RunPlan::RunPlan(const Archive& archive, const std::vector<bool>& wanted) {
    std::vector<EntryId> run;
    size_t needed = 0;
    for (EntryId id = 0; id < archive.size(); ++id) {
        const Entry& entry = archive.entry(id);
        if (!usesDecoder(entry)) {
            if (entry.hasContents() && wanted[id])
                add({&id, 1});
            continue;
        }
        if (!entry.solid) {
            add(std::span(run).first(std::exchange(needed, 0)));
            run.clear();
        }
        run.push_back(id);
        needed = wanted[id] ? run.size() : needed;
    }
    add(std::span(run).first(needed));
}

void RunPlan::add(std::span<const EntryId> members) {
    if (members.empty())
        return;
    m_members.insert(m_members.end(), members.begin(), members.end());
    m_starts.push_back(static_cast<u32>(m_members.size()));
}

bool usesDecoder(const Entry& entry) {
    return entry.hasContents() && entry.codec != Codec::Stored;
}

EntryId startOfRun(const Archive& archive, EntryId id) {
    if (!usesDecoder(archive.entry(id)))
        return id;
    while (id > 0 && (!usesDecoder(archive.entry(id)) || archive.entry(id).solid))
        --id;
    return id;
}

std::vector<EntryId> runContaining(const Archive& archive, EntryId id) {
    if (!usesDecoder(archive.entry(id)))
        return {id};
    std::vector<EntryId> run;
    for (EntryId member = startOfRun(archive, id); member < archive.size(); ++member) {
        if (!usesDecoder(archive.entry(member)))
            continue;
        if (member > id && !archive.entry(member).solid)
            break;
        run.push_back(member);
    }
    return run;
}

u64 totalSizeOf(const Archive& archive, std::span<const EntryId> members) {
    u64 total = 0;
    for (const EntryId id : members)
        total = saturatingAdd(total, archive.entry(id).sizeKnown ? archive.entry(id).size : ~u64{0});
    return total;
}

u64 windowSizeOf(const Archive& archive, std::span<const EntryId> members, bool mayGrow) {
    u64 reach = 0;
    for (const EntryId id : members)
        reach = std::max(reach, reachOf(archive.entry(id)));
    return mayGrow && archive.info().flags.solid ? reach : std::min(reach, totalSizeOf(archive, members));
}

u64 workOf(const Archive& archive, const RunPlan& plan) {
    u64 work = 0;
    for (size_t run = 0; run < plan.size(); ++run) {
        for (const EntryId id : plan.members(run))
            work = saturatingAdd(work, workOf(archive.entry(id)));
    }
    return work;
}

u64 workOf(const Entry& entry) {
    return entry.sizeKnown ? entry.size : entry.packedSize;
}

} // namespace rarebit
