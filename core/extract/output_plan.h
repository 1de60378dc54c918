#pragma once

#include "core/extract/extract.h"
#include "core/extract/folder_cursor.h"

#include <deque>
#include <set>

namespace rarebit {

using ItemId = u32;

/// What is decided before a plan is made.
struct PlanPresets {
    /// By node: an earlier attempt has dealt with it. Empty if there was none.
    std::vector<bool> settled{};
    /// An earlier attempt wrote them, and they have changed since. The rule to replace was not meant for
    /// that.
    std::set<NodeId> edited{};
    std::map<NodeId, std::string> folderNames{};
    /// A top folder that has just been made for this extraction, under its name in `folderNames`.
    std::optional<NodeId> reservedFolder{};
    /// The folder whose contents go directly into the destination.
    NodeId foldedFolder = EntryTree::root;
};

/// Where every selected node goes, and under which name. All clashes, within the archive and with the
/// disk, are settled here before anything is written, so the outcome does not depend on thread timing.
/// A folder's children stand together, after it. Folders are planned depth first, so that going through
/// the items in order, or backwards, takes short steps on the disk.
class OutputPlan {
public:
    static constexpr ItemId destination = 0;

    struct Item {
        NodeId node = EntryTree::root;
        ItemId parent = destination;
        u32 newName = 0;            ///< One more than its index in the new names; 0 if it keeps its own.
        bool existing = false;      ///< A folder that is merged into, or a file that may be replaced.
        bool nameWasChosen = false; ///< By whoever answered the conflict.
        bool reserved = false;      ///< See PlanPresets.
    };

    OutputPlan(const Selection& selection, const ExtractOptions& options, const PlanPresets& presets,
               const Folder& root, Job& job, ReportBuilder& report);

    const EntryTree& tree() const { return m_tree; }
    const NameRules& rules() const { return m_rules; }
    ItemId size() const { return static_cast<ItemId>(m_items.size()); }
    const Item& item(ItemId id) const { return m_items[id]; }
    bool isFolder(ItemId id) const { return m_tree.node(m_items[id].node).folder; }
    bool isFile(ItemId id) const { return m_tree.isFile(m_items[id].node); }
    EntryId entryId(ItemId id) const { return m_tree.node(m_items[id].node).entry; }
    const Entry* entry(ItemId id) const { return m_tree.entry(m_items[id].node); }
    std::string name(ItemId id) const { return std::string(nameView(id)); }
    std::string_view nameView(ItemId id) const;
    /// Where case is ignored: the other folders of the archive that are this one, such as data/ for Data/.
    std::span<const NodeId> mergedInto(ItemId id) const;
    /// Relative to the destination, with `lastName` in the place of the item's own name.
    std::string pathAs(ItemId id, const std::string& lastName) const {
        return pathIn(m_items[id].parent, lastName);
    }

    /// By default it enters only folders that are there.
    FolderCursor cursorFrom(const Folder& root, FolderCursor::Enter enter = {}) const;

private:
    class Planner;

    std::string pathIn(ItemId folder, std::string_view lastName) const;

    const EntryTree& m_tree;
    NameRules m_rules;
    std::vector<Item> m_items;
    std::deque<std::string> m_newNames;
    std::unordered_map<NodeId, std::vector<NodeId>> m_merged;
};

} // namespace rarebit
