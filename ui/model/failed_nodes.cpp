#include "ui/model/failed_nodes.h"

#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

bool isDamage(Verdict verdict) {
    return verdict == Verdict::ChecksumMismatch || verdict == Verdict::DamagedData;
}

} // namespace

FailedNodes::FailedNodes(std::shared_ptr<const EntryTree> tree, const IntegrityReport& integrity)
    : m_tree(std::move(tree)), m_verdicts(m_tree->size(), Verdict::Intact) {
    for (NodeId id = m_tree->size() - 1; id > 0; --id) {
        const EntryTree::Node& node = m_tree->node(id);
        if (!node.folder)
            m_verdicts[id] = integrity.report.verdicts[node.entry];
        if (m_verdicts[id] > Verdict::NoChecksum && !isDamage(m_verdicts[node.parent]))
            m_verdicts[node.parent] = m_verdicts[id];
    }
}

std::optional<Mark> FailedNodes::markOf(const EntryTree& tree, NodeId node) const {
    if (&tree != m_tree.get() || m_verdicts[node] <= Verdict::NoChecksum)
        return std::nullopt;
    const bool damaged = isDamage(m_verdicts[node]);
    QString text = coreText(verdictLabel(m_verdicts[node]));
    if (tree.node(node).folder)
        text = damaged ? Tr::tr("Holds damaged files") : Tr::tr("Holds files that could not be tested");
    return Mark{damaged ? "bad" : "warning", text};
}

} // namespace rarebit::ui
