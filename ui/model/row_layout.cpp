#include "ui/model/row_layout.h"

#include "core/report/entry_facts.h"
#include "core/text/glob.h"
#include "core/text/utf8.h"
#include "ui/model/natural_order.h"

#include <algorithm>
#include <numeric>

namespace rarebit::ui {

RowLayout::RowLayout(std::shared_ptr<const BrowsedTree> browsed, RowRequest request,
                     const JobControl& control)
    : m_browsed(std::move(browsed)), m_request(std::move(request)), m_rows(tree().size(), -1) {
    if (isSearch())
        findMatches(control);
    else
        groupByFolder();
    for (size_t folder = 0; folder + 1 < m_starts.size(); ++folder) {
        const std::span<NodeId> nodes =
            std::span(m_nodes).subspan(m_starts[folder], m_starts[folder + 1] - m_starts[folder]);
        sort(nodes, control);
        for (size_t row = 0; row < nodes.size(); ++row)
            m_rows[nodes[row]] = static_cast<int>(row);
    }
}

std::span<const NodeId> RowLayout::children(NodeId node) const {
    if (isSearch() ? node != EntryTree::root : !tree().node(node).folder)
        return {};
    const u32 folder = m_browsed->folderNumber(node);
    return std::span(m_nodes).subspan(m_starts[folder], m_starts[folder + 1] - m_starts[folder]);
}

void RowLayout::groupByFolder() {
    const auto folderOf = [&](NodeId node) { return m_browsed->folderNumber(tree().node(node).parent); };
    m_starts.assign(size_t{m_browsed->folderCount()} + 2, 0);
    for (NodeId node = 1; node < tree().size(); ++node)
        ++m_starts[folderOf(node) + 2];
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_nodes.resize(m_starts.back());
    for (NodeId node = 1; node < tree().size(); ++node)
        m_nodes[m_starts[folderOf(node) + 1]++] = node;
    m_starts.pop_back();
}

void RowLayout::findMatches(const JobControl& control) {
    const std::string wanted = foldCase(m_request.search);
    const bool inPath = wanted.find('/') != std::string::npos;
    const bool mayBeGlob = isGlob(wanted);
    const auto search = [&](Brackets brackets) {
        for (NodeId node = 1; node < tree().size(); ++node) {
            control.checkpoint();
            const std::string text = inPath ? foldCase(tree().path(node)) : foldCase(tree().name(node));
            if (text.find(wanted) != std::string::npos || (mayBeGlob && globMatches(wanted, text, brackets)))
                m_nodes.push_back(node);
        }
    };
    search(Brackets::Sets);
    if (m_nodes.empty() && wanted.find('[') != std::string::npos)
        search(Brackets::Literal);
    m_starts = {0, static_cast<u32>(m_nodes.size())};
}

void RowLayout::sort(std::span<NodeId> nodes, const JobControl& control) const {
    // Gathered once, so that comparing does not chase through the index.
    struct Key {
        const char* name;
        double value;
        NodeId node;
        u16 nameLength;
        bool folder;
    };
    const Column column = m_request.sortColumn;
    std::vector<Key> keys;
    keys.reserve(nodes.size());
    for (const NodeId node : nodes) {
        const std::string_view name = tree().name(node);
        keys.push_back({name.data(), sortValue(*m_browsed, node, column).value_or(0), node,
                        static_cast<u16>(name.size()), tree().node(node).folder});
    }
    const auto textOf = [&](NodeId node) {
        if (column == Column::Folder)
            return tree().path(tree().node(node).parent);
        return tree().entry(node) != nullptr ? ownerText(*tree().entry(node)) : std::string();
    };
    const auto compareColumn = [&](const Key& a, const Key& b) {
        if (column == Column::Owner ||
            (column == Column::Folder && tree().node(a.node).parent != tree().node(b.node).parent))
            return compareNaturally(textOf(a.node), textOf(b.node));
        return int{a.value > b.value} - int{a.value < b.value};
    };
    std::ranges::sort(keys, [&](const Key& a, const Key& b) {
        control.checkpoint();
        if (a.folder != b.folder)
            return a.folder;
        if (const int order = compareColumn(a, b); order != 0)
            return (order < 0) != m_request.descending;
        if (const int order = compareNaturally({a.name, a.nameLength}, {b.name, b.nameLength}); order != 0)
            return (order < 0) != (m_request.descending && column == Column::Name);
        return a.node < b.node;
    });
    std::ranges::transform(keys, nodes.begin(), &Key::node);
}

} // namespace rarebit::ui
