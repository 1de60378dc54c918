#pragma once

#include "ui/model/columns.h"

namespace rarebit::ui {

struct RowRequest {
    Column sortColumn = Column::Name;
    bool descending = false;
    std::string search; ///< A substring or a glob; with a slash, of the whole path. Empty for the tree.
};

/// Which node stands in which row: the sorted tree, or the flat list of a search's matches.
/// Built on a worker, and then never changed.
class RowLayout {
public:
    RowLayout(std::shared_ptr<const BrowsedTree> browsed, RowRequest request, const JobControl& control);

    const BrowsedTree& browsed() const { return *m_browsed; }
    const EntryTree& tree() const { return m_browsed->tree(); }
    bool isSearch() const { return !m_request.search.empty(); }
    const RowRequest& request() const { return m_request; }

    std::span<const NodeId> children(NodeId node) const;
    NodeId parent(NodeId node) const { return isSearch() ? EntryTree::root : tree().node(node).parent; }
    /// -1 if the node is not shown.
    int row(NodeId node) const { return node < m_rows.size() ? m_rows[node] : -1; }

private:
    void groupByFolder();
    void findMatches(const JobControl& control);
    void sort(std::span<NodeId> nodes, const JobControl& control) const;

    std::shared_ptr<const BrowsedTree> m_browsed;
    RowRequest m_request;
    std::vector<NodeId> m_nodes;
    std::vector<u32> m_starts; ///< By folder number, into m_nodes.
    std::vector<int> m_rows;
};

} // namespace rarebit::ui
