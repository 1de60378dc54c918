#include "core/archive/selection.h"

#include "core/text/glob.h"

namespace rarebit {
namespace {

bool hasPath(const EntryTree& tree, NodeId id, std::string_view path) {
    for (; id != EntryTree::root; id = tree.node(id).parent) {
        const size_t nameStart = path.rfind('/') + 1;
        if (path.substr(nameStart) != tree.name(id))
            return false;
        path = path.substr(0, nameStart == 0 ? 0 : nameStart - 1);
    }
    return path.empty();
}

} // namespace

std::vector<bool> Selection::coveredNodes() const {
    std::vector<bool> covered(tree->size());
    for (const NodeId id : roots)
        covered[id] = true;
    for (NodeId id = 1; id < tree->size(); ++id)
        covered[id] = covered[id] || covered[tree->node(id).parent];
    return covered;
}

std::vector<NodeId> matchPattern(const EntryTree& tree, std::string_view pattern) {
    while (pattern.size() > 1 && pattern.ends_with('/'))
        pattern.remove_suffix(1);
    if (pattern == ".")
        return {EntryTree::root};
    const std::string_view relative = pattern.substr(pattern.starts_with("./") ? 2 : 0);

    std::vector<NodeId> matches;
    for (NodeId id = 1; id < tree.size(); ++id) {
        // The path as stored counts too: it is what `list` shows.
        if (hasPath(tree, id, relative) ||
            (!tree.node(id).implied && tree.archive().path(tree.node(id).entry) == pattern))
            matches.push_back(id);
    }
    if (!matches.empty() || !isGlob(relative))
        return matches;
    for (const Brackets brackets : {Brackets::Sets, Brackets::Literal}) {
        for (NodeId id = 1; id < tree.size(); ++id) {
            if (globMatches(relative, tree.path(id), brackets))
                matches.push_back(id);
        }
        if (!matches.empty())
            break;
    }
    return matches;
}

} // namespace rarebit
