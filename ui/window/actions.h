#pragma once

#include "ui/browser/browse_actions.h"

#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>

namespace rarebit::ui {

/// The window's commands, with their menus and toolbar. What they do is connected by the window.
struct Actions : BrowseActions {
    explicit Actions(QMainWindow& window);

    /// With a selection, the buttons say whether they act on it or on everything.
    void nameSubjects(bool hasSelection) const;
    /// In a narrow window the buttons give up their text before the search field is pushed out.
    void fitToolBar(int width) const;

    QAction* open;
    QAction* reload;
    QAction* extractHere;
    QAction* extractTo;
    QAction* test;
    QAction* repair;
    QAction* showAsFolder;
    QAction* comment;
    QAction* properties;
    QAction* close;
    QAction* quit;
    QAction* openEntry;
    QAction* entryProperties;
    QAction* copy;
    QAction* copyPath;
    QAction* selectAll;
    QAction* find;
    QAction* findInContents;
    QAction* inContents; ///< The switch on the search field.
    QAction* matchCase;
    QAction* preferences;
    QAction* guide;
    QAction* keys;
    QAction* about;

    // Filled when they are about to show.
    QMenu* recentMenu = nullptr;
    QMenu* openWithMenu = nullptr;
    QMenu* columnsMenu = nullptr;
    QMenu* encodingMenu = nullptr;
    QMenu* themeMenu = nullptr;
    QMenu* languageMenu = nullptr;

    QMenu* contextMenu = nullptr;
    QLineEdit* search = new QLineEdit;
    QToolBar* toolBar = nullptr;

private:
    void makeMenus(QMainWindow& window);
    void makeSearchField();
    void makeToolBar(QMainWindow& window);
};

} // namespace rarebit::ui
