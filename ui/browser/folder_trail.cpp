#include "ui/browser/folder_trail.h"

#include "ui/model/archive_model.h"

namespace rarebit::ui {

void FolderTrail::enter(NodeId node) {
    if (node == folder())
        return;
    m_folders.resize(++m_place);
    m_folders.push_back(node);
}

void FolderTrail::go(int direction) {
    if (canGo(direction))
        m_place = direction < 0 ? m_place - 1 : m_place + 1;
}

void FolderTrail::renumber(const std::vector<NodeId>& newNumbers) {
    if (newNumbers.empty())
        *this = {};
    for (NodeId& node : m_folders)
        node = renumbered(node, newNumbers);
}

} // namespace rarebit::ui
