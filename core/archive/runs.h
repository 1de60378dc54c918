#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// The work that a set of wanted entries takes, as runs that can be decoded independently: a stored
/// file, a compressed one, or a solid run up to its last wanted member.
class RunPlan {
public:
    /// `wanted` has a flag for each entry; those without contents are ignored.
    RunPlan(const Archive& archive, const std::vector<bool>& wanted);

    size_t size() const { return m_starts.size() - 1; }
    std::span<const EntryId> members(size_t run) const {
        return std::span(m_members).subspan(m_starts[run], m_starts[run + 1] - m_starts[run]);
    }

private:
    void add(std::span<const EntryId> members);

    std::vector<EntryId> m_members;
    std::vector<u32> m_starts{0};
};

/// Whether reading it takes a decoder, and so a place in a run.
bool usesDecoder(const Entry& entry);
/// Where decoding starts for an entry with contents.
EntryId startOfRun(const Archive& archive, EntryId id);
/// The whole run that an entry with contents belongs to.
std::vector<EntryId> runContaining(const Archive& archive, EntryId id);

/// What a run unpacks to; the largest number if that is unknown or overflows.
u64 totalSizeOf(const Archive& archive, std::span<const EntryId> members);

/// The history that a run needs: its dictionary, or less if it is known to unpack to less.
/// In a set that `mayGrow`, a solid run may get more members.
u64 windowSizeOf(const Archive& archive, std::span<const EntryId> members, bool mayGrow = false);

/// An entry's share of a job's progress.
u64 workOf(const Entry& entry);
u64 workOf(const Archive& archive, const RunPlan& plan);

} // namespace rarebit
