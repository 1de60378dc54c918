#pragma once

#include "core/report/integrity.h"
#include "ui/model/columns.h"

namespace rarebit::ui {

/// The entries that failed a test, and the folders above them. Built on a worker, and then never changed.
class FailedNodes {
public:
    FailedNodes(std::shared_ptr<const EntryTree> tree, const IntegrityReport& integrity);

    /// Nothing for a node that passed, or for one of another tree.
    std::optional<Mark> markOf(const EntryTree& tree, NodeId node) const;

private:
    std::shared_ptr<const EntryTree> m_tree;
    std::vector<Verdict> m_verdicts; ///< By node. For a folder, one from below it: damage, if there is any.
};

} // namespace rarebit::ui
