#pragma once

#include "ui/model/columns.h"
#include "ui/model/hit_list.h"

namespace rarebit::ui {

/// Which entries have a row. Without any of these, all do, as a tree.
struct RowFilter {
    std::string search{}; ///< A substring or a glob; with a slash, of the whole path.
    std::shared_ptr<const HitList> hits{};
    bool allFiles = false; ///< No folders.

    bool isSearch() const { return !search.empty() || hits; }
    bool isFlat() const { return isSearch() || allFiles; }
    bool operator==(const RowFilter&) const = default;
};

struct RowRequest {
    Column sortColumn = Column::Name;
    bool descending = false;
    RowFilter filter{};
};

/// Which node stands in which row: the sorted tree, or a flat list. Built on a worker, and then never
/// changed.
class RowLayout {
public:
    RowLayout(std::shared_ptr<const BrowsedTree> browsed, RowRequest request, const JobControl& control);

    const BrowsedTree& browsed() const { return *m_browsed; }
    const std::shared_ptr<const BrowsedTree>& sharedBrowsed() const { return m_browsed; }
    const EntryTree& tree() const { return m_browsed->tree(); }
    const RowFilter& filter() const { return m_request.filter; }
    bool isFlat() const { return filter().isFlat(); }

    std::span<const NodeId> children(NodeId node) const;
    NodeId parent(NodeId node) const { return isFlat() ? EntryTree::root : tree().node(node).parent; }
    /// -1 if the node is not shown.
    int row(NodeId node) const { return node < m_rows.size() ? m_rows[node] : -1; }
    /// Null unless a search in contents has found it.
    const TextHit* hitOf(NodeId node) const;

private:
    void groupByFolder();
    void listFlat(const JobControl& control);
    void findMatches(const JobControl& control);

    std::shared_ptr<const BrowsedTree> m_browsed;
    RowRequest m_request;
    std::vector<NodeId> m_nodes;
    std::vector<u32> m_starts; ///< By folder number, into m_nodes.
    std::vector<int> m_rows;
    std::unordered_map<EntryId, const TextHit*> m_hits;
};

} // namespace rarebit::ui
