#include "ui/model/browsed_tree.h"

namespace rarebit::ui {

Totals& Totals::operator+=(const Totals& other) {
    size = saturatingAdd(size, other.size);
    packedSize = saturatingAdd(packedSize, other.packedSize);
    files += other.files;
    folders += other.folders;
    return *this;
}

BrowsedTree::BrowsedTree(const std::shared_ptr<const Archive>& archive, const JobControl& control)
    : m_tree(std::make_shared<EntryTree>(archive, control)), m_folderNumbers(m_tree->size()) {
    for (NodeId node = 0; node < m_tree->size(); ++node) {
        if (m_tree->node(node).folder) {
            m_folderNumbers[node] = folderCount();
            m_folderTotals.push_back({.folders = node == EntryTree::root ? 0U : 1U});
        }
    }
    for (NodeId node = m_tree->size() - 1; node > 0; --node)
        m_folderTotals[m_folderNumbers[m_tree->node(node).parent]] += totals(node);
}

Totals BrowsedTree::totalsWithin(NodeId folder) const {
    Totals within = totals(folder);
    within.folders -= folder == EntryTree::root ? 0 : 1;
    return within;
}

bool BrowsedTree::isWithin(NodeId node, NodeId folder) const {
    const bool isOther = node != folder;
    while (node > folder)
        node = m_tree->node(node).parent;
    return isOther && node == folder;
}

Totals BrowsedTree::totals(NodeId node) const {
    if (m_tree->node(node).folder)
        return m_folderTotals[m_folderNumbers[node]];
    const Entry& entry = *m_tree->entry(node);
    return {.size = entry.size, .packedSize = entry.packedSize, .files = 1};
}

} // namespace rarebit::ui
