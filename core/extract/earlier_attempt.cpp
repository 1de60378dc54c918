#include "core/extract/earlier_attempt.h"

namespace rarebit {
namespace {

bool isSameEntry(const Archive& before, EntryId earlier, const Archive& now, EntryId later) {
    const Entry& a = before.entry(before.holderOf(earlier));
    const Entry& b = now.entry(now.holderOf(later));
    return before.entry(earlier).type == now.entry(later).type && a.size == b.size &&
           a.checksum() == b.checksum() && before.linkTarget(earlier) == now.linkTarget(later);
}

} // namespace

PlanPresets whatStillStands(const EntryTree& before, const Report& earlier, const EntryTree& now,
                            JobControl& control, ReportBuilder& builder) {
    std::vector<bool> skipped(before.archive().size());
    for (const Error& problem : earlier.problems) {
        if (problem.kind == ErrorKind::SkippedExisting && problem.entry)
            skipped[*problem.entry] = true;
    }
    WrittenItemChecker disk(earlier.folder, control);
    // A file whose mode forbids reading it back would get a twin at every attempt.
    const auto hasChanged = [&](EntryId id) {
        const std::optional<Error> difference = disk.differenceIn(earlier.written[id]);
        return difference && difference->kind == ErrorKind::OutputChanged;
    };
    const std::vector<NodeId> nodes = correspondingNodes(before, now, control);
    PlanPresets presets{.settled = std::vector<bool>(now.size())};
    for (const auto& [node, name] : earlier.renamedFolders)
        presets.folderNames[nodes[node]] = name;
    for (const WrittenItem& item : earlier.written)
        control.addWork(item.size);
    for (NodeId node = 1; node < before.size(); ++node) {
        const EntryId id = before.node(node).entry;
        const EntryId idNow = now.node(nodes[node]).entry;
        const bool written = isSound(earlier.verdicts[id]);
        if (before.node(node).folder || nodes[node] == EntryTree::root || !(written || skipped[id]))
            continue;
        if (!earlier.written.empty() && hasChanged(id)) {
            presets.edited.insert(nodes[node]);
            continue;
        }
        if (!isSameEntry(before.archive(), id, now.archive(), idNow))
            continue;
        presets.settled[nodes[node]] = true;
        if (!earlier.written.empty())
            builder.noteWritten(idNow, [&] { return earlier.written[id]; });
        if (written)
            builder.setResult(idNow, std::nullopt);
        else
            builder.addProblem(idNow, {.kind = ErrorKind::SkippedExisting});
    }
    return presets;
}

} // namespace rarebit
