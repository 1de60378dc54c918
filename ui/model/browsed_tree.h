#pragma once

#include "core/archive/entry_tree.h"

namespace rarebit::ui {

struct Totals {
    u64 size = 0;
    u64 packedSize = 0;
    u32 files = 0;
    u32 folders = 0;

    Totals& operator+=(const Totals& other);
};

/// An EntryTree with each folder's totals. Built on a worker, and then never changed.
class BrowsedTree {
public:
    BrowsedTree(const std::shared_ptr<const Archive>& archive, const JobControl& control);

    const EntryTree& tree() const { return *m_tree; }
    const std::shared_ptr<const EntryTree>& sharedTree() const { return m_tree; }
    /// The node and all below it.
    Totals totals(NodeId node) const;
    /// The same without the folder itself.
    Totals totalsWithin(NodeId folder) const;
    /// Whether the node lies below the folder, at any depth.
    bool isWithin(NodeId node, NodeId folder) const;
    /// Folders are numbered densely, so that tables about them need no room for files.
    u32 folderNumber(NodeId folder) const { return m_folderNumbers[folder]; }
    u32 folderCount() const { return static_cast<u32>(m_folderTotals.size()); }

private:
    std::shared_ptr<const EntryTree> m_tree;
    std::vector<u32> m_folderNumbers;
    std::vector<Totals> m_folderTotals;
};

} // namespace rarebit::ui
