#include "ui/model/row_sorter.h"

#include "ui/model/natural_order.h"

#include <QHash>

#include <algorithm>
#include <numeric>

namespace rarebit::ui {

RowSorter::RowSorter(const BrowsedTree& browsed, Column column, bool descending, const JobControl& control)
    : m_browsed(browsed), m_column(column), m_descending(descending), m_control(control) {
    if (column == Column::Folder)
        rankFolders();
    else if (column == Column::Owner || column == Column::Type)
        rankTexts();
}

/// A folder comes just before all that are below it.
void RowSorter::rankFolders() {
    const EntryTree& tree = m_browsed.tree();
    std::vector<NodeId> folders;
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (tree.node(node).folder)
            folders.push_back(node);
    }
    std::ranges::stable_sort(folders, [&](NodeId a, NodeId b) {
        m_control.checkpoint();
        return tree.node(a).parent != tree.node(b).parent ? tree.node(a).parent < tree.node(b).parent
                                                          : compareNaturally(tree.name(a), tree.name(b)) < 0;
    });
    m_ranks.resize(m_browsed.folderCount());
    std::vector<u32> rankedBelow(m_browsed.folderCount());
    for (const NodeId folder : folders) {
        const u32 parent = m_browsed.folderNumber(tree.node(folder).parent);
        m_ranks[m_browsed.folderNumber(folder)] = m_ranks[parent] + 1 + rankedBelow[parent];
        rankedBelow[parent] += m_browsed.totals(folder).folders;
    }
}

void RowSorter::rankTexts() {
    QHash<QString, u32> numbers;
    std::vector<std::string> texts;
    m_ranks.resize(m_browsed.tree().size());
    for (NodeId node = 1; node < m_ranks.size(); ++node) {
        m_control.checkpoint();
        const QString text = cellText(m_browsed, node, m_column);
        m_ranks[node] = numbers.value(text, static_cast<u32>(texts.size()));
        if (m_ranks[node] == texts.size()) {
            numbers.insert(text, m_ranks[node]);
            texts.push_back(text.toStdString());
        }
    }
    std::vector<u32> order(texts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](u32 a, u32 b) { return compareNaturally(texts[a], texts[b]) < 0; });
    std::vector<u32> rankOfNumber(order.size());
    for (u32 rank = 0; rank < order.size(); ++rank)
        rankOfNumber[order[rank]] = rank;
    for (NodeId node = 1; node < m_ranks.size(); ++node)
        m_ranks[node] = rankOfNumber[m_ranks[node]];
}

double RowSorter::valueOf(NodeId node) const {
    if (m_column == Column::Folder)
        return m_ranks[m_browsed.folderNumber(m_browsed.tree().node(node).parent)];
    return m_ranks.empty() ? sortValue(m_browsed, node, m_column).value_or(0) : m_ranks[node];
}

void RowSorter::sort(std::span<NodeId> nodes) const {
    // Gathered once, so that comparing does not chase through the index.
    struct Key {
        const char* name;
        double value;
        NodeId node;
        u16 nameLength;
        bool folder;
    };
    const EntryTree& tree = m_browsed.tree();
    std::vector<Key> keys;
    keys.reserve(nodes.size());
    for (const NodeId node : nodes) {
        const std::string_view name = tree.name(node);
        keys.push_back(
            {name.data(), valueOf(node), node, static_cast<u16>(name.size()), tree.node(node).folder});
    }
    std::ranges::sort(keys, [&](const Key& a, const Key& b) {
        m_control.checkpoint();
        if (a.folder != b.folder)
            return a.folder;
        if (a.value != b.value)
            return (a.value < b.value) != m_descending;
        if (const int order = compareNaturally({a.name, a.nameLength}, {b.name, b.nameLength}); order != 0)
            return (order < 0) != (m_descending && m_column == Column::Name);
        return a.node < b.node;
    });
    std::ranges::transform(keys, nodes.begin(), &Key::node);
}

} // namespace rarebit::ui
