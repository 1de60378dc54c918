#include "core/extract/output_tree.h"

#include <algorithm>
#include <ranges>

namespace rarebit {

OutputTree::OutputTree(const OutputPlan& plan, const Folder& root, const ExtractOptions& options,
                       ReportBuilder& report)
    : m_plan(plan), m_root(root), m_options(options), m_report(report), m_made(plan.size()) {}

u32 OutputTree::modeOf(const Entry& entry) {
    constexpr u32 readOnlyAttribute = 1;
    if (const std::optional<u32> mode = entry.unixMode())
        return *mode & 0777;
    if (entry.type == EntryType::Directory)
        return 0777;
    return entry.host != Host::Unknown && (entry.attributes & readOnlyAttribute) != 0 ? 0444 : 0666;
}

const Folder& OutputTree::Cursor::open(ItemId folder) {
    const OutputPlan& plan = m_tree.m_plan;
    std::vector<ItemId> way;
    ItemId start = folder;
    for (; start != OutputPlan::destination && start != m_item; start = plan.item(start).parent)
        way.push_back(start);
    if (start != m_item) {
        m_folder.reset();
        m_item = start;
    }
    for (const ItemId step : std::views::reverse(way)) {
        const Folder& parent = m_folder ? *m_folder : m_tree.m_root;
        const std::string name = plan.name(step);
        const Entry* const entry = plan.entry(step);
        // We must be able to fill it; but what it denies to others, it denies from the start.
        if (!plan.item(step).existing && !m_tree.m_made[step] &&
            parent.makeFolder(name, entry != nullptr ? modeOf(*entry) | 0700 : 0777))
            m_tree.m_made[step] = true;
        m_folder = parent.openFolder(name);
        m_item = step;
    }
    return m_folder ? *m_folder : m_tree.m_root;
}

std::string OutputTree::place(ItemId id, const Folder& folder, bool verified, const Maker& make) {
    std::string name = m_plan.name(id);
    for (unsigned number = 2; !make(name, number == 2 && verified && m_plan.item(id).existing); ++number)
        name = m_plan.rules().fit(m_plan.name(id), number);
    announce(id, folder, name);
    restoreOwner(id, folder, name);
    return name;
}

std::string OutputTree::placeLink(ItemId id, const Folder& folder, bool verified,
                                  const std::function<bool(const std::string&)>& make) {
    return place(id, folder, verified, [&](const std::string& name, bool replace) {
        if (!replace)
            return make(name);
        const std::string temporary = Folder::temporaryName();
        try {
            return make(temporary) && folder.move(temporary, folder, name, true);
        } catch (...) {
            folder.remove(temporary, false);
            throw;
        }
    });
}

void OutputTree::announce(ItemId id, const Folder& folder, const std::string& name) {
    const OutputPlan::Item& item = m_plan.item(id);
    const bool isTop = item.parent == OutputPlan::destination;
    const EntryTree::Node& node = m_plan.tree().node(item.node);
    // Where a new item was asked for, its number is no surprise.
    const bool renamed =
        name != m_plan.tree().name(item.node) && (!isTop || m_options.paths != PathMode::OneNewItem);
    if (renamed || node.altered)
        m_report.addProblem(node.entry, {.kind = ErrorKind::Renamed,
                                         .text = m_plan.pathAs(id, name),
                                         .entryPath = node.implied ? m_plan.tree().path(item.node) : ""});
    if (isTop) {
        const std::lock_guard lock(m_mutex);
        m_topItems.push_back(folder.pathOf(name));
    }
}

void OutputTree::restoreOwner(ItemId id, const Folder& folder, const std::string& name) {
    const Entry* const entry = m_plan.entry(id);
    if (!m_options.restoreOwners || entry == nullptr)
        return;
    const std::optional<Owner>& owner = entry->details().owner;
    if (!owner)
        return;
    const auto choose = [](std::optional<u32> named, std::optional<u64> stored) {
        return named || !stored || *stored >= ~0U ? named : std::optional(static_cast<u32>(*stored));
    };
    if (const int code = folder.setOwner(name, {choose(userIdNamed(owner->user), owner->userId),
                                                choose(groupIdNamed(owner->group), owner->groupId)});
        code != 0)
        m_report.addProblem(m_plan.entryId(id), {.kind = ErrorKind::MetadataNotRestored, .systemCode = code});
}

void OutputTree::makeRemainingFolders(const JobControl& control) {
    Cursor cursor(*this);
    for (ItemId id = 1; id < m_plan.size(); ++id) {
        if (!m_plan.isFolder(id) || m_plan.entry(id) == nullptr)
            continue;
        control.checkpoint();
        std::optional<Error> error;
        try {
            if (!m_made[id])
                cursor.open(id);
        } catch (const Failure& failure) {
            error = failure.error();
        }
        m_report.setResult(m_plan.entryId(id), error);
    }
}

void OutputTree::finishFolders(bool complete) {
    const bool mayBeEmpty = !complete || m_report.hasProblems();
    Cursor cursor(*this);
    for (ItemId id = m_plan.size() - 1; id > 0; --id) {
        const OutputPlan::Item& item = m_plan.item(id);
        if (!m_made[id] && !(item.existing && m_plan.isFolder(id)))
            continue;
        try {
            const Folder& parent = cursor.open(item.parent);
            const std::string name = m_plan.name(id);
            const Entry* const entry = m_plan.entry(id);
            if (m_made[id] && mayBeEmpty && (entry == nullptr || !complete) && parent.remove(name, true))
                continue;
            announce(id, parent, name);
            // A folder that was there before is the user's, and keeps its mode and owner.
            if (entry == nullptr || !m_made[id])
                continue;
            parent.setTimes(name, timesOf(*entry));
            if ((modeOf(*entry) & 0700) != 0700)
                parent.restrictFolder(name, modeOf(*entry));
            restoreOwner(id, parent, name);
        } catch (const Failure& failure) {
            m_report.addProblem(failure.error());
        }
    }
}

} // namespace rarebit
