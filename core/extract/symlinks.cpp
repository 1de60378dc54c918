#include "core/extract/symlinks.h"

#include "core/checksum/crc.h"
#include "core/extract/link_resolver.h"

namespace rarebit {
namespace {

/// A link may leave a folded folder and come back by its name. On the disk it must stay inside.
std::string withoutFoldedFolder(const OutputPlan& plan, ItemId link, const std::string& target) {
    const NodeId folded = plan.item(OutputPlan::destination).node;
    if (folded == EntryTree::root)
        return target;
    std::string up;
    for (ItemId folder = plan.item(link).parent; folder != OutputPlan::destination;
         folder = plan.item(folder).parent)
        up += "../";
    const std::string detour = up + "../" + std::string(plan.tree().name(folded));
    if (target == detour)
        return up + '.';
    return target.starts_with(detour + '/') ? up + target.substr(detour.size() + 1) : target;
}

} // namespace

void makeSymlinks(OutputTree& tree, std::map<ItemId, std::string> targets, const JobControl& control) {
    const OutputPlan& plan = tree.plan();
    for (auto& [item, target] : targets)
        target = withoutFoldedFolder(plan, item, target);
    LinkResolver resolver(plan, tree.root(), targets, control);
    FolderCursor cursor = tree.cursor();
    for (const auto& link : targets) {
        const ItemId item = link.first;
        const std::string& target = link.second;
        const EntryId id = plan.entryId(item);
        control.checkpoint();
        if (target.empty())
            continue;
        try {
            const std::optional<std::string> written =
                tree.options().outsideLinks ? target : resolver.safeTarget(item, target);
            if (!written) {
                tree.report().addProblem(id, {.kind = ErrorKind::UnsafeLink, .text = target});
                continue;
            }
            const Folder& folder = cursor.open(plan.item(item).parent);
            const std::string name = tree.placeLink(item, folder, true, [&](const std::string& free) {
                return folder.makeSymlink(free, *written);
            });
            tree.ensureTimes(item, folder, name, tree.timesFor(plan.tree().archive().entry(id)));
            tree.report().setResult(id, std::nullopt);
            tree.report().noteWritten(id, [&] {
                return WrittenItem{WrittenItem::Kind::Link, plan.pathAs(item, name), written->size(),
                                   crc64(asBytes(*written))};
            });
        } catch (const Fault& failure) {
            tree.report().setResult(id, failure.error());
        }
    }
}

} // namespace rarebit
