#include "ui/model/row_layout.h"

#include "core/text/glob.h"
#include "core/text/utf8.h"
#include "ui/model/row_sorter.h"

#include <algorithm>
#include <numeric>

namespace rarebit::ui {

RowLayout::RowLayout(std::shared_ptr<const BrowsedTree> browsed, RowRequest request,
                     const JobControl& control)
    : m_browsed(std::move(browsed)), m_request(std::move(request)), m_rows(tree().size(), -1) {
    if (isFlat())
        listFlat(control);
    else
        groupByFolder();
    const RowSorter sorter(*m_browsed, m_request.sortColumn, m_request.descending, control);
    for (size_t folder = 0; folder + 1 < m_starts.size(); ++folder) {
        const std::span<NodeId> nodes =
            std::span(m_nodes).subspan(m_starts[folder], m_starts[folder + 1] - m_starts[folder]);
        sorter.sort(nodes);
        for (size_t row = 0; row < nodes.size(); ++row)
            m_rows[nodes[row]] = static_cast<int>(row);
    }
}

std::span<const NodeId> RowLayout::children(NodeId node) const {
    if (isFlat() ? node != EntryTree::root : !tree().node(node).folder)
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

const TextHit* RowLayout::hitOf(NodeId node) const {
    const auto hit = tree().node(node).folder ? m_hits.end() : m_hits.find(tree().node(node).entry);
    return hit != m_hits.end() ? hit->second : nullptr;
}

void RowLayout::listFlat(const JobControl& control) {
    // Hits in an earlier reading are of other entries.
    if (filter().hits && filter().hits->tree == m_browsed->sharedTree())
        m_hits = filter().hits->byEntry();
    if (!filter().search.empty()) {
        findMatches(control);
    } else {
        m_nodes.resize(tree().size() - 1);
        std::iota(m_nodes.begin(), m_nodes.end(), 1);
    }
    std::erase_if(m_nodes, [this](NodeId node) {
        return (filter().allFiles && tree().node(node).folder) || (filter().hits && hitOf(node) == nullptr);
    });
    m_starts = {0, static_cast<u32>(m_nodes.size())};
}

void RowLayout::findMatches(const JobControl& control) {
    const std::string wanted = foldCase(filter().search);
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
}

} // namespace rarebit::ui
