#pragma once

#include "core/archive/entry_tree.h"

namespace rarebit::ui {

/// The folder that has been entered, and those before and after it, as a web browser keeps pages.
class FolderTrail {
public:
    NodeId folder() const { return m_folders[m_place]; }
    bool canGo(int direction) const { return direction < 0 ? m_place > 0 : m_place + 1 < m_folders.size(); }

    void enter(NodeId node);
    void go(int direction);
    /// A folder that is gone becomes the root.
    void renumber(const std::vector<NodeId>& newNumbers);

private:
    std::vector<NodeId> m_folders{EntryTree::root};
    size_t m_place = 0;
};

} // namespace rarebit::ui
