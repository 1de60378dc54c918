#pragma once

#include "core/archive/entry_tree.h"

namespace rarebit {

/// Some nodes of a tree, each with all that is below it.
struct Selection {
    std::shared_ptr<const EntryTree> tree;
    std::vector<NodeId> roots{EntryTree::root};

    /// For every node: whether it is a root or below one.
    std::vector<bool> coveredNodes() const;
    /// All that is no folder, root by root, and within a folder in archive order. What a folder has given
    /// is not given again.
    std::vector<EntryId> filesInOrder() const;
};

/// For each node of `from`, the node of `to` that has the same path; the root where there is none.
/// Entries of one path are paired in order.
std::vector<NodeId> correspondingNodes(const EntryTree& from, const EntryTree& to, const JobControl& control);

/// The same paths in a later reading. Fails if one is gone: to act on the rest would pass for acting on all.
Selection sameIn(const std::shared_ptr<const EntryTree>& tree, const Selection& earlier,
                 const JobControl& control);

/// The nodes that a path or a glob names, in archive order. A literal match wins over a glob.
std::vector<NodeId> matchPattern(const EntryTree& tree, std::string_view pattern);
/// The same for each of many patterns. All literal ones together take one pass over the tree.
std::vector<std::vector<NodeId>> matchPatterns(const EntryTree& tree, std::span<const std::string> patterns,
                                               const JobControl& control);

} // namespace rarebit
