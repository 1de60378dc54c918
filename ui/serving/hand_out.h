#pragma once

#include "ui/serving/view_host.h"

namespace rarebit::ui {

/// Entries as files for another program: shared in the view, or else staged as copies in the private folder.
/// It is made on the window's thread; a worker then provides the files.
class HandOut {
public:
    enum class Purpose : u8 {
        Open, ///< The first of the selection. The rest is what it needs beside it if it must be staged.
        Copy,
        Folder, ///< The view of the whole archive. It is never staged.
    };
    struct Files {
        Paths items{}; ///< None if it failed.
        std::vector<Error> problems{};
    };

    /// Questions that readers raise appear above `window`. `reading` may be null.
    HandOut(QWidget* window, std::shared_ptr<const Reading> reading, Selection selection, Purpose purpose);

    /// False without FUSE, and once the mount has failed.
    bool isShared() const;
    /// Where the selected items are to appear.
    const std::string& folder() const { return isShared() ? m_share.path : m_stagingFolder; }
    /// For a worker. After a failure it may be called again.
    Files provide(Job& job) const;

private:
    Files filesInView(mount::ServedFolder& folder, const JobControl& control) const;

    std::shared_ptr<const Reading> m_reading;
    Selection m_selection;
    Purpose m_purpose;
    ViewHost::Share m_share;
    std::string m_stagingFolder;
    std::optional<Error> m_obstacle;
};

} // namespace rarebit::ui
