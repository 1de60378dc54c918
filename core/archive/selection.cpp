#include "core/archive/selection.h"

#include "core/archive/index/node_table.h"
#include "core/text/glob.h"

#include <algorithm>
#include <map>

namespace rarebit {
namespace {

using Matches = std::vector<std::vector<NodeId>>;

std::string_view withoutLastSlashes(std::string_view pattern) {
    return pattern.substr(0, std::max<size_t>(pattern.find_last_not_of('/') + 1, 1));
}

std::string_view relativeForm(std::string_view pattern) {
    pattern = withoutLastSlashes(pattern);
    return pattern.substr(pattern.starts_with("./") ? 2 : 0);
}

/// The patterns as a tree of their components, to be walked in step with the entries' tree.
class PathTrie {
public:
    static constexpr u32 none = ~u32{0};

    void add(std::string_view path, size_t pattern) {
        u32 at = 0;
        for (size_t start = path.starts_with('/') ? 1 : 0; start <= path.size();) {
            const std::string_view name = path.substr(start, path.find('/', start) - start);
            at = m_children.try_emplace({at, name}, static_cast<u32>(m_children.size() + 1)).first->second;
            start += name.size() + 1;
        }
        endings.emplace(at, pattern);
    }

    u32 child(u32 parent, std::string_view name) const {
        const auto found = parent != none ? m_children.find({parent, name}) : m_children.end();
        return found != m_children.end() ? found->second : none;
    }

    std::unordered_multimap<u32, size_t> endings;

private:
    std::map<std::pair<u32, std::string_view>, u32> m_children;
};

void matchLiterally(const EntryTree& tree, std::span<const std::string> patterns, const JobControl& control,
                    Matches& matches) {
    PathTrie trie;
    // The path as stored counts too: it is what `list` shows.
    std::unordered_multimap<std::string_view, size_t> asStored;
    for (size_t pattern = 0; pattern < patterns.size(); ++pattern) {
        if (withoutLastSlashes(patterns[pattern]) == ".") {
            matches[pattern] = {EntryTree::root};
            continue;
        }
        trie.add(relativeForm(patterns[pattern]), pattern);
        asStored.emplace(withoutLastSlashes(patterns[pattern]), pattern);
    }
    std::vector<u32> reached(tree.size());
    for (NodeId id = 1; id < tree.size(); ++id) {
        control.checkpoint();
        const auto note = [&](auto found) {
            for (; found.first != found.second; ++found.first) {
                if (std::vector<NodeId>& nodes = matches[found.first->second];
                    nodes.empty() || nodes.back() != id)
                    nodes.push_back(id);
            }
        };
        reached[id] = trie.child(reached[tree.node(id).parent], tree.name(id));
        note(trie.endings.equal_range(reached[id]));
        if (!tree.node(id).implied)
            note(asStored.equal_range(tree.archive().path(tree.node(id).entry)));
    }
}

/// Only for the patterns that have no match yet.
void matchAsGlobs(const EntryTree& tree, std::span<const std::string> patterns, Brackets brackets,
                  const JobControl& control, Matches& matches) {
    std::vector<size_t> globs;
    for (size_t pattern = 0; pattern < patterns.size(); ++pattern) {
        if (matches[pattern].empty() && isGlob(patterns[pattern]) &&
            (brackets == Brackets::Sets || patterns[pattern].find('[') != std::string::npos))
            globs.push_back(pattern);
    }
    for (NodeId id = 1; id < tree.size() && !globs.empty(); ++id) {
        const std::string path = tree.path(id);
        for (const size_t glob : globs) {
            control.checkpoint();
            if (globMatches(relativeForm(patterns[glob]), path, brackets))
                matches[glob].push_back(id);
        }
    }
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

std::vector<EntryId> Selection::filesInOrder() const {
    constexpr size_t never = ~size_t{0};
    // For each node, the first of the roots that is a folder holding it.
    std::vector<size_t> turns(tree->size(), never);
    for (size_t turn = roots.size(); turn-- > 0;) {
        if (tree->node(roots[turn]).folder)
            turns[roots[turn]] = turn;
    }
    std::vector<std::pair<size_t, NodeId>> files;
    for (NodeId id = 1; id < tree->size(); ++id) {
        turns[id] = std::min(turns[id], turns[tree->node(id).parent]);
        if (!tree->node(id).folder && turns[id] != never)
            files.emplace_back(turns[id], id);
    }
    for (size_t turn = 0; turn < roots.size(); ++turn) {
        if (!tree->node(roots[turn]).folder && turn < turns[roots[turn]])
            files.emplace_back(turn, roots[turn]);
    }
    std::ranges::sort(files);
    std::vector<EntryId> entries(files.size());
    std::ranges::transform(files, entries.begin(),
                           [&](const auto& file) { return tree->node(file.second).entry; });
    return entries;
}

std::vector<NodeId> correspondingNodes(const EntryTree& from, const EntryTree& to,
                                       const JobControl& control) {
    NodeTable firsts;
    const auto firstLike = [&](NodeId parent, const EntryTree& tree, NodeId node) {
        return firsts.find(parent, tree.name(node), [&](NodeId other) {
            return to.node(other).parent == parent && to.node(other).folder == tree.node(node).folder &&
                   to.name(other) == tree.name(node);
        });
    };
    // The nodes of one path form a chain, from the one in the table.
    std::vector<NodeId> next(to.size());
    std::vector<NodeId> unpaired(to.size());
    for (NodeId node = to.size() - 1; node > 0; --node) {
        control.checkpoint();
        NodeId key = firstLike(to.node(node).parent, to, node);
        if (key == EntryTree::root)
            firsts.add(to.node(node).parent, to.name(node), key = node);
        next[node] = std::exchange(unpaired[key], node);
    }
    std::vector<NodeId> nodes(from.size());
    for (NodeId node = 1; node < from.size(); ++node) {
        control.checkpoint();
        const NodeId parent = from.node(node).parent;
        if (parent != EntryTree::root && nodes[parent] == EntryTree::root)
            continue;
        NodeId& first = unpaired[firstLike(nodes[parent], from, node)];
        nodes[node] = std::exchange(first, next[first]);
    }
    return nodes;
}

Selection sameIn(const std::shared_ptr<const EntryTree>& tree, const Selection& earlier,
                 const JobControl& control) {
    const std::vector<NodeId> nodes = correspondingNodes(*earlier.tree, *tree, control);
    Selection selection{tree, {}};
    for (const NodeId root : earlier.roots) {
        if (nodes[root] == EntryTree::root)
            fail({.kind = ErrorKind::NoMatch, .text = earlier.tree->path(root)});
        selection.roots.push_back(nodes[root]);
    }
    return selection;
}

std::vector<NodeId> matchPattern(const EntryTree& tree, std::string_view pattern) {
    return matchPatterns(tree, std::array{std::string(pattern)}, JobControl()).front();
}

std::vector<std::vector<NodeId>> matchPatterns(const EntryTree& tree, std::span<const std::string> patterns,
                                               const JobControl& control) {
    Matches matches(patterns.size());
    if (!patterns.empty())
        matchLiterally(tree, patterns, control, matches);
    for (const Brackets brackets : {Brackets::Sets, Brackets::Literal})
        matchAsGlobs(tree, patterns, brackets, control, matches);
    return matches;
}

} // namespace rarebit
