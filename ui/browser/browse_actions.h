#pragma once

#include <QAction>

namespace rarebit::ui {

/// The commands that the browser has buttons for, and carries out itself. The window puts them in its menus.
struct BrowseActions {
    explicit BrowseActions(QObject& parent);

    QAction* back;
    QAction* forward;
    QAction* up;
    QAction* showInFolder;
    QAction* expandAll;
    QAction* collapseAll;
    QAction* asList;
    QAction* asThumbnails;
    QAction* allFiles;
    QAction* sidePanel;
    QAction* view; ///< This one is the window's to carry out.
};

} // namespace rarebit::ui
