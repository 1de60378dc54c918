#include "core/view/folder_view.h"

#include "core/base/limits.h"
#include "core/extract/link_resolver.h"
#include "core/extract/output_tree.h"

#include <algorithm>

namespace rarebit {
namespace {

std::string targetOf(EntryId id, RandomReader& reader, const JobControl& control) {
    std::string target = reader.archive().linkTarget(id);
    if (target.empty() && reader.archive().entry(id).targetIsData) {
        std::vector<u8> bytes(limits::linkTargetLength + 1);
        bytes.resize(reader.open(id)->read(0, bytes, control));
        if (bytes.size() > limits::linkTargetLength)
            fail({.kind = ErrorKind::PathTooLong, .limit = limits::linkTargetLength});
        target.assign(bytes.begin(), std::ranges::find(bytes, 0));
    }
    if (target.empty())
        fail(ErrorKind::UnsupportedLink);
    return target;
}

} // namespace

FolderView::FolderView(Selection selection, PathMode paths, RandomReader& reader, Job& job)
    : m_selection(std::move(selection)),
      m_report(m_selection.tree->archive()),
      m_plan(m_selection, {.paths = paths}, {}, m_nowhere, job, m_report),
      m_ranges(m_plan.size()),
      m_linkCounts(m_plan.size(), 1) {
    ++m_linkCounts[top];
    for (ItemId item = 1; item < m_plan.size(); ++item) {
        auto& [first, end] = m_ranges[parentOf(item)];
        first = end == 0 ? item : first;
        end = item + 1;
        if (m_plan.isFolder(item)) {
            ++m_linkCounts[item];
            ++m_linkCounts[parentOf(item)];
        }
    }
    joinHardLinks();
    settleSymlinks(reader, job.control);
    m_problems = m_report.finish().problems;
}

void FolderView::joinHardLinks() {
    const Archive& archive = m_plan.tree().archive();
    std::map<EntryId, std::vector<ItemId>> names;
    for (ItemId item = 1; item < m_plan.size(); ++item) {
        if (!m_plan.isFolder(item) && m_plan.entry(item)->type == EntryType::HardLink)
            names[archive.linkedFile(entryOf(item))];
    }
    for (ItemId item = 1; item < m_plan.size() && !names.empty(); ++item) {
        const auto file = m_plan.isFolder(item) ? names.end() : names.find(archive.linkedFile(entryOf(item)));
        if (file != names.end())
            file->second.push_back(item);
    }
    for (const auto& [file, items] : names) {
        const ItemId first = std::ranges::min(items, {}, [this](ItemId item) { return entryOf(item); });
        m_linkCounts[first] = static_cast<u32>(items.size());
        for (const ItemId item : items)
            m_firstNames[item] = first;
    }
}

void FolderView::settleSymlinks(RandomReader& reader, const JobControl& control) {
    const auto guarded = [&](ItemId item, const auto& step) {
        try {
            step();
        } catch (const Fault& failure) {
            m_report.addProblem(entryOf(item), failure.error());
        }
    };
    std::map<ItemId, std::string> stored;
    for (ItemId item = 1; item < m_plan.size(); ++item) {
        if (!m_plan.isFolder(item) && m_plan.entry(item)->isSymbolicLink())
            guarded(item, [&] { stored.emplace(item, targetOf(entryOf(item), reader, control)); });
    }
    LinkResolver resolver(m_plan, m_nowhere, stored, control);
    for (const auto& link : stored) {
        guarded(link.first, [&] {
            const std::optional<std::string> safe = resolver.safeTarget(link.first, link.second);
            if (!safe)
                fail({.kind = ErrorKind::UnsafeLink, .text = link.second});
            m_linkTargets.emplace(link.first, *safe);
        });
    }
}

bool FolderView::isShown(ItemId item) const {
    return m_plan.isFolder(item) || !m_plan.entry(item)->isSymbolicLink() || m_linkTargets.contains(item);
}

std::optional<ItemId> FolderView::find(ItemId folder, std::string_view name) const {
    const auto nameOfItem = [this](ItemId item) { return nameOf(item); };
    const std::lock_guard lock(m_sorting);
    const auto [place, isNew] = m_byName.try_emplace(folder);
    std::vector<ItemId>& sorted = place->second;
    if (isNew) {
        std::ranges::copy(itemsIn(folder), std::back_inserter(sorted));
        std::ranges::sort(sorted, {}, nameOfItem);
    }
    const auto found = std::ranges::lower_bound(sorted, name, {}, nameOfItem);
    if (found == sorted.end() || nameOf(*found) != name || !isShown(*found))
        return std::nullopt;
    return *found;
}

ItemId FolderView::itemOf(NodeId node) const {
    for (ItemId item = 1; item < m_plan.size(); ++item) {
        if (m_plan.item(item).node == node && isShown(item))
            return item;
    }
    const auto reason = std::ranges::find(m_problems, m_plan.tree().node(node).entry, &Error::entry);
    fail(reason != m_problems.end() ? *reason
                                    : Error{.kind = ErrorKind::NoMatch, .text = m_plan.tree().path(node)});
}

ItemId FolderView::firstNameOf(ItemId item) const {
    const auto found = m_firstNames.find(item);
    return found != m_firstNames.end() ? found->second : item;
}

FolderView::Attributes FolderView::attributesOf(ItemId item) const {
    item = firstNameOf(item);
    Attributes attributes{
        .inode = u64{m_plan.item(item).node} + 1, .mode = 0777, .links = m_linkCounts[item]};
    const Entry* const entry = item == top ? nullptr : m_plan.entry(item);
    if (entry == nullptr)
        return attributes;
    attributes.mode = OutputTree::modeOf(*entry);
    attributes.times = OutputTree::timesOf(*entry);
    if (m_plan.isFolder(item))
        return attributes;
    attributes.kind = entry->isSymbolicLink() ? Attributes::Kind::Link : Attributes::Kind::File;
    attributes.contents = m_plan.tree().archive().holderOf(entryOf(item));
    return attributes;
}

} // namespace rarebit
