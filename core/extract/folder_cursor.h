#pragma once

#include "core/extract/folder.h"

#include <functional>
#include <vector>

namespace rarebit {

/// Moves among the folders of a tree on disk. They are numbered: the root is 0, and a parent's number is
/// below its children's.
///
/// Keeping every ancestor open would take too many descriptors, and keeping none would make climbing a
/// deep tree quadratic. So at depth 13 it keeps those at 8, 12 and 13: the prefixes of the binary number.
class FolderCursor {
public:
    using ParentOf = std::function<u32(u32 id)>;
    using Enter = std::function<Folder(const Folder& parent, u32 id)>;

    FolderCursor(const Folder& root, ParentOf parentOf, Enter enter)
        : m_root(root), m_parentOf(std::move(parentOf)), m_enter(std::move(enter)) {}

    /// Valid until another folder is opened.
    const Folder& open(u32 id);

private:
    struct Step {
        u32 id = 0;
        std::optional<Folder> folder;
    };

    const Folder& current() const;
    void descendTo(u32 id);

    const Folder& m_root;
    ParentOf m_parentOf;
    Enter m_enter;
    std::vector<Step> m_way;
};

} // namespace rarebit
