#pragma once

#include "core/archive/archive.h"

#include <functional>

namespace rarebit {

using NodeId = u32;

/// The entries as a tree of safe names. The window shows this tree and extraction writes it, so the
/// name shown is the name written. No node is called "..", and none lies above the root.
/// Parents come before their children, and a longer scan of the same archive only adds nodes.
class EntryTree {
public:
    static constexpr NodeId root = 0;

    struct Node {
        NodeId parent = root;
        EntryId entry = 0; ///< For an implied folder: the first entry below it.
        u16 nameStart = 0;
        u16 nameLength = 0;
        bool folder : 1 = false;
        bool implied : 1 = false; ///< A folder without an entry of its own.
        bool altered : 1 = false; ///< Its path had "..", a leading slash or a drive, which were dropped.
        bool refused : 1 = false; ///< Its path is beyond a limit; it is shown at the top and not extracted.
    };

    /// How many bytes to drop from the start of an entry's path; nothing to leave the entry out.
    using Choice = std::function<std::optional<size_t>(EntryId)>;

    EntryTree(const std::shared_ptr<const Archive>& archive, const JobControl& control);
    /// Of some of the entries from `first` up to `end`.
    EntryTree(std::shared_ptr<const Archive> archive, EntryId first, EntryId end, const Choice& choose,
              const JobControl& control);

    const Archive& archive() const { return *m_archive; }
    const std::shared_ptr<const Archive>& sharedArchive() const { return m_archive; }
    NodeId size() const { return static_cast<NodeId>(m_nodes.size()); }
    const Node& node(NodeId id) const { return m_nodes[id]; }
    /// Null for the root and for implied folders.
    const Entry* entry(NodeId id) const {
        return m_nodes[id].implied ? nullptr : &m_archive->entry(m_nodes[id].entry);
    }
    bool isFile(NodeId id) const { return !m_nodes[id].folder && entry(id)->yieldsFile(); }
    std::string_view name(NodeId id) const;
    std::string path(NodeId id) const;
    /// Why a refused node is refused.
    Error refusal(NodeId id) const;

private:
    class Builder;

    std::shared_ptr<const Archive> m_archive;
    std::vector<Node> m_nodes;
};

} // namespace rarebit
