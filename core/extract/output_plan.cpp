#include "core/extract/output_plan.h"

#include "core/archive/reading/verification.h"
#include "core/extract/input_files.h"
#include "core/extract/taken_names.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace rarebit {
namespace {

/// The nodes to be written, grouped by the node of the folder that they are written into.
class Grouping {
public:
    Grouping(const Selection& selection, PathMode mode) : m_starts(size_t{selection.tree->size()} + 2) {
        const EntryTree& tree = *selection.tree;
        std::vector<bool> included = selection.coveredNodes();
        for (NodeId id = tree.size() - 1; id > 0; --id) {
            if (mode == PathMode::Flat)
                included[id] = included[id] && !tree.node(id).folder;
            else if (mode != PathMode::FromRoots && included[id])
                included[tree.node(id).parent] = true;
        }
        const auto forEachIncluded = [&](auto visit) {
            for (NodeId id = 1; id < tree.size(); ++id) {
                if (included[id])
                    visit(id, included[tree.node(id).parent] ? tree.node(id).parent : EntryTree::root);
            }
        };
        forEachIncluded([&](NodeId, NodeId folder) { ++m_starts[folder + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_nodes.resize(m_starts.back());
        forEachIncluded([&](NodeId id, NodeId folder) { m_nodes[m_starts[folder + 1]++] = id; });
    }

    std::span<const NodeId> within(NodeId folder) const {
        return std::span(m_nodes).subspan(m_starts[folder], m_starts[folder + 1] - m_starts[folder]);
    }
    size_t size() const { return m_nodes.size(); }

private:
    std::vector<u32> m_starts;
    std::vector<NodeId> m_nodes;
};

} // namespace

class OutputPlan::Planner {
public:
    Planner(OutputPlan& plan, const ExtractOptions& options, const PlanPresets& presets, const Folder& root,
            Job& job, ReportBuilder& report)
        : m_plan(plan),
          m_tree(plan.m_tree),
          m_presets(presets),
          m_root(root),
          m_job(job),
          m_report(report),
          m_options(options),
          m_mustBeNew(options.paths == PathMode::OneNewItem),
          m_rule(m_mustBeNew ? ConflictRule::KeepBoth : options.conflictRule),
          m_cursor(plan.cursorFrom(root)) {}

    void planFolder(ItemId folder, std::span<const NodeId> nodes) {
        m_folder = folder;
        m_onDisk = m_plan.item(folder).existing && !nodes.empty() ? openOnDisk() : nullptr;
        m_names = std::make_unique<TakenNames>(m_plan.m_rules);

        // Folders choose first, then files; whatever must be renamed comes last, and takes nobody's name.
        std::vector<NodeId> displaced;
        std::unordered_map<std::string, NodeId> foldersByName;
        for (const bool folders : {true, false}) {
            for (const NodeId node : nodes) {
                m_job.control.checkpoint();
                if (m_tree.node(node).folder == folders && admit(node) && !merge(node, foldersByName) &&
                    !tryOwnName(node))
                    displaced.push_back(node);
            }
        }
        for (const NodeId node : displaced) {
            const std::string fitted = m_plan.m_rules.fit(m_tree.name(node), 1, m_tree.node(node).folder);
            if (!tryName(node, fitted))
                addNumbered(node, fitted);
        }
    }

private:
    const Folder* openOnDisk() {
        try {
            return &m_cursor.open(m_folder);
        } catch (const Fault&) {
            return nullptr; // Each file in it will meet the same error, and report it.
        }
    }

    bool tryOwnName(NodeId node) {
        const auto renamed = m_presets.folderNames.find(node);
        const std::string_view name =
            renamed != m_presets.folderNames.end() ? renamed->second : m_tree.name(node);
        if (node != m_presets.reservedFolder)
            return m_plan.m_rules.accepts(name) && tryName(node, name);
        add(node, name, false);
        m_plan.m_items.back().reserved = true;
        return true;
    }

    bool admit(NodeId node) {
        if (!m_presets.settled.empty() && m_presets.settled[node])
            return false;
        const EntryTree::Node& item = m_tree.node(node);
        if (item.implied)
            return true;
        std::optional<Error> error =
            item.refused ? m_tree.refusal(node) : referenceError(m_tree.archive(), item.entry);
        if (!error)
            error = sizeError(item.entry);
        if (error)
            m_report.setResult(item.entry, error);
        return !error;
    }

    std::optional<Error> sizeError(EntryId id) {
        const std::optional<EntryId> contents = m_tree.archive().contentsEntry(id);
        const u64 size = contents ? m_tree.archive().entry(*contents).size : 0;
        if (size < 4 * GiB)
            return std::nullopt;
        if (!m_isOnFat)
            m_isOnFat = m_root.isOnFat();
        if (!*m_isOnFat)
            return std::nullopt;
        return Error{.kind = ErrorKind::FileTooLarge, .file = m_root.path(), .number = size};
    }

    bool merge(NodeId node, std::unordered_map<std::string, NodeId>& foldersByName) {
        if (!m_plan.m_rules.ignoresCase || !m_tree.node(node).folder)
            return false;
        const auto [first, isNew] = foldersByName.try_emplace(foldCase(m_tree.name(node)), node);
        if (!isNew)
            m_plan.m_merged[first->second].push_back(node);
        return !isNew;
    }

    /// True if that settles the node: it got the name, or is skipped.
    bool tryName(NodeId node, std::string_view name) {
        if (!m_names->claim(name))
            return false;
        std::optional<DiskItem> existing = m_onDisk ? m_onDisk->inspect(std::string(name)) : std::nullopt;
        const bool isFolder = m_tree.node(node).folder;
        if (existing && (isFolder != (existing->kind == DiskItem::Kind::Folder) || m_mustBeNew))
            return false;
        if (isFolder ? !existing && m_options.freshness == Freshness::Newer : !isFreshEnough(node, existing))
            return true;
        const bool mayAsk = m_rule == ConflictRule::Ask;
        const ConflictAnswer answer =
            existing && !isFolder ? answerFor(node, name, *existing) : ConflictAnswer{ConflictRule::Replace};
        // The user may have moved the file out of the way while being asked.
        if (mayAsk && answer.rule != ConflictRule::Replace)
            existing = m_onDisk->inspect(std::string(name));
        if (existing && answer.rule == ConflictRule::KeepBoth)
            return tryChosenName(node, answer.newName);
        if (!existing || answer.rule == ConflictRule::Replace)
            add(node, name, existing.has_value());
        else
            skip(m_tree.node(node).entry, name);
        return true;
    }

    void skip(EntryId id, std::string_view name) {
        m_report.addProblem(id, {.kind = ErrorKind::SkippedExisting});
        m_report.noteWritten(
            id, [&] { return WrittenItem{WrittenItem::Kind::Skipped, m_plan.pathIn(m_folder, name)}; });
    }

    bool tryChosenName(NodeId node, const std::string& name) {
        const bool isOneName = name.find_first_of(std::string_view("/\0", 2)) == std::string::npos &&
                               !name.empty() && name != "." && name != "..";
        if (!isOneName || !m_plan.m_rules.accepts(name) || m_onDisk->inspect(name) || !m_names->claim(name))
            return false;
        add(node, name, false);
        m_plan.m_items.back().nameWasChosen = true;
        return true;
    }

    bool isFreshEnough(NodeId node, const std::optional<DiskItem>& existing) const {
        if (m_options.freshness == Freshness::Any || !existing)
            return m_options.freshness != Freshness::Newer;
        const std::optional<Timestamp> time = m_tree.entry(node)->modified();
        return time && std::pair(time->utcSeconds(), time->nanoseconds) >
                           std::pair(existing->modified.seconds, existing->modified.nanoseconds);
    }

    ConflictAnswer answerFor(NodeId node, std::string_view name, const DiskItem& existing) {
        const bool mayReplace = m_rule == ConflictRule::Ask || m_rule == ConflictRule::Replace;
        if ((mayReplace && isBeingRead(m_onDisk->pathOf(name))) ||
            (m_rule == ConflictRule::Replace && m_presets.edited.contains(node)))
            return {ConflictRule::KeepBoth};
        if (m_rule != ConflictRule::Ask)
            return {m_rule};
        const EntryId id = m_tree.node(node).entry;
        const Entry& entry = m_tree.archive().entry(id);
        ConflictAnswer answer = m_job.questions.askAboutConflict(
            {m_onDisk->pathOf(name), existing.size, existing.modified,
             entry.sizeKnown ? std::optional(entry.size) : std::nullopt, entry.modified(), id});
        m_job.control.checkpoint();
        if (answer.forAll)
            m_rule = answer.rule;
        return answer;
    }

    bool isBeingRead(const std::string& path) {
        if (!m_inputs)
            m_inputs.emplace(m_tree.archive(), m_options.otherArchives);
        return m_inputs->contains(path, m_plan.m_rules.ignoresCase);
    }

    void addNumbered(NodeId node, const std::string& fitted) {
        std::string name;
        do {
            m_job.control.checkpoint();
            name = m_names->claimNumbered(fitted, m_tree.node(node).folder);
        } while (m_onDisk && m_onDisk->inspect(name));
        add(node, name, false);
    }

    void add(NodeId node, std::string_view name, bool existing) {
        Item item{.node = node, .parent = m_folder, .existing = existing};
        if (name != m_tree.name(node)) {
            m_plan.m_newNames.emplace_back(name);
            item.newName = static_cast<u32>(m_plan.m_newNames.size());
        }
        m_plan.m_items.push_back(item);
    }

    OutputPlan& m_plan;
    const EntryTree& m_tree;
    const PlanPresets& m_presets;
    const Folder& m_root;
    std::optional<bool> m_isOnFat;
    std::optional<InputFiles> m_inputs;
    Job& m_job;
    ReportBuilder& m_report;
    const ExtractOptions& m_options;
    bool m_mustBeNew;
    ConflictRule m_rule;

    ItemId m_folder = destination;
    FolderCursor m_cursor;
    const Folder* m_onDisk = nullptr;
    /// Made anew for each folder: clearing a hash table costs as much as the largest that it ever held.
    std::unique_ptr<TakenNames> m_names;
};

OutputPlan::OutputPlan(const Selection& selection, const ExtractOptions& options, const PlanPresets& presets,
                       const Folder& root, Job& job, ReportBuilder& report)
    : m_tree(*selection.tree), m_rules(root.probeNameRules()) {
    if (options.windowsNames)
        m_rules.windowsNames = m_rules.ignoresCase = true;
    const Grouping grouping(selection, options.paths);
    m_items.reserve(grouping.size() + 1);
    m_items.push_back({.node = presets.foldedFolder, .existing = !root.path().empty()});
    Planner planner(*this, options, presets, root, job, report);
    for (std::vector<ItemId> waiting{destination}; !waiting.empty();) {
        const ItemId folder = waiting.back();
        const ItemId firstChild = size();
        waiting.pop_back();
        std::vector<NodeId> nodes;
        std::ranges::copy(grouping.within(m_items[folder].node), std::back_inserter(nodes));
        if (folder == destination && presets.foldedFolder != EntryTree::root)
            std::ranges::remove_copy(grouping.within(EntryTree::root), std::back_inserter(nodes),
                                     presets.foldedFolder);
        for (const NodeId merged : mergedInto(folder))
            std::ranges::copy(grouping.within(merged), std::back_inserter(nodes));
        planner.planFolder(folder, nodes);
        for (ItemId child = size(); child-- > firstChild;) {
            if (isFolder(child))
                waiting.push_back(child);
        }
    }
}

FolderCursor OutputPlan::cursorFrom(const Folder& root, FolderCursor::Enter enter) const {
    if (!enter)
        enter = [this](const Folder& parent, ItemId id) { return parent.openFolder(name(id)); };
    return {root, [this](ItemId id) { return m_items[id].parent; }, std::move(enter)};
}

std::string_view OutputPlan::nameView(ItemId id) const {
    const Item& planned = m_items[id];
    return planned.newName != 0 ? m_newNames[planned.newName - 1] : m_tree.name(planned.node);
}

std::span<const NodeId> OutputPlan::mergedInto(ItemId id) const {
    const auto found = m_merged.find(m_items[id].node);
    return found != m_merged.end() ? found->second : std::span<const NodeId>();
}

std::string OutputPlan::pathIn(ItemId folder, std::string_view lastName) const {
    std::vector<ItemId> way;
    for (; folder != destination; folder = m_items[folder].parent)
        way.push_back(folder);
    std::string path;
    for (const ItemId step : std::views::reverse(way))
        path += name(step) + '/';
    return path.append(lastName);
}

} // namespace rarebit
