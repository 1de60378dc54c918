#include "core/extract/output_tree.h"

#include <algorithm>
#include <chrono>

namespace rarebit {

OutputTree::OutputTree(const OutputPlan& plan, const Folder& root, const ExtractOptions& options,
                       ReportBuilder& report)
    : m_plan(plan), m_root(root), m_options(options), m_report(report), m_folders(plan.size()) {
    // Whoever has reserved it removes it, if it stays empty.
    if (plan.size() > 1 && plan.item(1).reserved)
        m_folders[1].made = m_folders[1].needed = true;
    // A destination that has other things in it is the user's, and keeps its date and mode.
    m_folders[OutputPlan::destination].made =
        foldedEntry() != nullptr && diskStorage()->list(root.path()).empty();
}

const Entry* OutputTree::foldedEntry() const {
    return m_plan.item(OutputPlan::destination).node != EntryTree::root
               ? m_plan.entry(OutputPlan::destination)
               : nullptr;
}

u32 OutputTree::modeOf(const Entry& entry) {
    constexpr u32 readOnlyAttribute = 1;
    if (const std::optional<u32> mode = entry.unixMode())
        return *mode & 0777;
    if (entry.type == EntryType::Directory)
        return 0777;
    return entry.host != Host::Unknown && (entry.attributes & readOnlyAttribute) != 0 ? 0444 : 0666;
}

u32 OutputTree::modeWhileFilling(const Entry* folder, const ExtractOptions& options) {
    return folder != nullptr && options.restoreModes ? modeOf(*folder) | 0700 : 0777;
}

u32 OutputTree::modeFor(const Entry& entry) const {
    if (m_options.restoreModes)
        return modeOf(entry);
    return entry.type == EntryType::Directory ? 0777 : 0666;
}

FileTimes OutputTree::timesOf(const Entry& entry) {
    const auto inUtc = [](const std::optional<Timestamp>& time) {
        return time ? std::optional(Timestamp{time->utcSeconds(), time->nanoseconds}) : std::nullopt;
    };
    return {inUtc(entry.modified()), inUtc(entry.details().accessed)};
}

void OutputTree::ensureTimes(ItemId id, const Folder& folder, const std::string& name,
                             const FileTimes& times) {
    const auto hasDate = [&](i64 tolerance) {
        const std::optional<DiskItem> item = times.modified ? folder.inspect(name) : std::nullopt;
        // What is gone has been taken by a program that watches the folder.
        return !item || !times.modified ||
               std::abs(item->modified.seconds - times.modified->seconds) <= tolerance;
    };
    constexpr i64 stepOfFat = 2;
    if (m_plan.isFile(id) && hasDate(0))
        return; // It got its times before it got its name.
    folder.setTimes(name, times);
    if (hasDate(stepOfFat))
        return;
    const std::lock_guard lock(m_mutex);
    if (m_lostDates++ == 0 || id < m_firstLostDate.first)
        m_firstLostDate = {id, folder.pathOf(name)};
}

void OutputTree::reportLostDates() {
    if (m_lostDates > 0)
        m_report.addProblem(
            {.kind = ErrorKind::DatesNotKept, .file = m_firstLostDate.second, .number = m_lostDates});
}

FolderCursor OutputTree::cursor() {
    return m_plan.cursorFrom(m_root, [this](const Folder& parent, ItemId id) {
        const std::string name = m_plan.name(id);
        if (!m_plan.item(id).existing && !m_folders[id].made &&
            parent.makeFolder(name, modeWhileFilling(m_plan.entry(id), m_options)))
            m_folders[id].made = true;
        return parent.openFolder(name);
    });
}

std::string OutputTree::place(ItemId id, const Folder& folder, bool verified, const Maker& make) {
    std::string name = m_plan.name(id);
    for (unsigned number = 2; !make(name, number == 2 && verified && m_plan.item(id).existing); ++number)
        name = m_plan.rules().fit(m_plan.name(id), number);
    m_folders[m_plan.item(id).parent].needed = true;
    announce(id, name);
    restoreOwner(id, folder, name);
    return name;
}

std::string OutputTree::placeLink(ItemId id, const Folder& folder, bool verified,
                                  const std::function<bool(const std::string&)>& make) {
    return place(id, folder, verified, [&](const std::string& name, bool replace) {
        // Only a move replaces in one step, and tells a program that watches the folder that it is done.
        const std::string temporary = Folder::temporaryName();
        try {
            if (make(temporary) && folder.move(temporary, folder, name, replace))
                return true;
        } catch (const Fault& failure) {
            folder.remove(temporary, false);
            Error error = failure.error();
            error.file = folder.pathOf(name);
            fail(error);
        }
        folder.remove(temporary, false);
        return false;
    });
}

void OutputTree::announce(ItemId id, const std::string& name) {
    const OutputPlan::Item& item = m_plan.item(id);
    const bool isTop = item.parent == OutputPlan::destination;
    const EntryTree::Node& node = m_plan.tree().node(item.node);
    // Where a new item was asked for, its number is no surprise.
    const std::string_view expected =
        item.nameWasChosen ? m_plan.nameView(id) : m_plan.tree().name(item.node);
    const bool renamed = name != expected && (!isTop || m_options.paths != PathMode::OneNewItem);
    if (renamed || node.altered)
        m_report.addProblem(node.entry, {.kind = ErrorKind::Renamed,
                                         .text = m_plan.pathAs(id, name),
                                         .entryPath = node.implied ? m_plan.tree().path(item.node) : ""});
    if (isTop) {
        const std::lock_guard lock(m_mutex);
        m_topItems.push_back(m_root.pathOf(name));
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
    FolderCursor folders = cursor();
    for (ItemId id = 1; id < m_plan.size(); ++id) {
        if (!m_plan.isFolder(id))
            continue;
        std::vector<NodeId> stored{m_plan.item(id).node};
        std::ranges::copy(m_plan.mergedInto(id), std::back_inserter(stored));
        std::erase_if(stored, [&](NodeId node) { return m_plan.tree().node(node).implied; });
        if (stored.empty())
            continue;
        control.checkpoint();
        std::optional<Error> error;
        try {
            if (!m_folders[id].made)
                folders.open(id);
            m_folders[id].needed = true;
            m_report.noteWritten(m_plan.tree().node(stored.front()).entry, [&] {
                return WrittenItem{WrittenItem::Kind::Folder, m_plan.pathAs(id, m_plan.name(id))};
            });
        } catch (const Fault& failure) {
            error = failure.error();
        }
        for (const NodeId node : stored)
            m_report.setResult(m_plan.tree().node(node).entry, error);
    }
}

void OutputTree::finishFolders(const JobControl& control) {
    using Clock = std::chrono::steady_clock;
    Clock::time_point deadline = Clock::time_point::max();
    FolderCursor folders = m_plan.cursorFrom(m_root);
    // Children first: removing one changes its parent's date, and a parent's mode may lock us out.
    for (ItemId id = m_plan.size() - 1; id > 0; --id) {
        if (!m_folders[id].made && !(m_plan.item(id).existing && m_plan.isFolder(id)))
            continue;
        if (control.isCancelled()) {
            deadline = std::min(deadline, Clock::now() + std::chrono::milliseconds(500));
            if (Clock::now() > deadline)
                return;
        }
        try {
            finishFolder(id, folders);
        } catch (const Fault& failure) {
            m_report.addProblem(failure.error());
        }
    }
    if (const Entry* const entry = foldedEntry()) {
        m_report.setResult(m_plan.entryId(OutputPlan::destination), std::nullopt);
        if (m_folders[OutputPlan::destination].made) {
            m_root.setTimes(".", timesFor(*entry));
            m_root.restrictFolder(".", modeFor(*entry));
        }
    }
}

void OutputTree::finishFolder(ItemId id, FolderCursor& cursor) {
    const ItemId parent = m_plan.item(id).parent;
    const std::string name = m_plan.name(id);
    const FolderState& state = m_folders[id];
    if (state.made && !state.needed && cursor.open(parent).remove(name, true))
        return;
    m_folders[parent].needed = true;
    if (m_plan.item(id).newName != 0)
        m_report.noteRenamedFolder(m_plan.item(id).node, name);
    announce(id, name);
    // A folder that was there before is the user's, and keeps its mode and owner.
    const bool isOurs = state.made || (m_options.ownFolders != nullptr &&
                                       m_options.ownFolders->contains(m_plan.pathAs(id, name)));
    if (const Entry* const entry = m_plan.entry(id); entry != nullptr && isOurs)
        restoreFolderMetadata(id, *entry, cursor.open(parent), name);
}

void OutputTree::restoreFolderMetadata(ItemId id, const Entry& entry, const Folder& parent,
                                       const std::string& name) {
    ensureTimes(id, parent, name, timesFor(entry));
    if ((modeFor(entry) & 0700) != 0700 || !m_folders[id].made)
        parent.restrictFolder(name, modeFor(entry));
    restoreOwner(id, parent, name);
}

} // namespace rarebit
