#include "core/extract/folder_cursor.h"

#include <ranges>

namespace rarebit {

const Folder& FolderCursor::open(u32 id) {
    std::vector<u32> below;
    while (m_way.empty() ? id != 0 : id != m_way.back().id || !m_way.back().folder) {
        if (m_way.empty() || id > m_way.back().id)
            below.push_back(std::exchange(id, m_parentOf(id)));
        else
            m_way.pop_back();
    }
    for (const u32 step : std::views::reverse(below))
        descendTo(step);
    return current();
}

const Folder& FolderCursor::current() const {
    if (m_way.empty())
        return m_root;
    const std::optional<Folder>& last = m_way.back().folder;
    return last ? *last : m_root;
}

void FolderCursor::descendTo(u32 id) {
    m_way.push_back({id, m_enter(current(), id)});
    const size_t depth = m_way.size();
    for (size_t above = depth - 1; above > (depth & (depth - 1)); above &= above - 1)
        m_way[above - 1].folder.reset();
}

} // namespace rarebit
