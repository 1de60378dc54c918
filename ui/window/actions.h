#pragma once

#include <QAction>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>

namespace rarebit::ui {

/// The window's commands, with their menus and toolbar. What they do is connected by the window.
struct Actions {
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
    QAction* selectAll;
    QAction* find;
    QAction* preferences;
    QAction* sidePanel;
    QAction* about;

    // Filled when they are about to show.
    QMenu* recentMenu = nullptr;
    QMenu* columnsMenu = nullptr;
    QMenu* encodingMenu = nullptr;
    QMenu* themeMenu = nullptr;
    QMenu* languageMenu = nullptr;

    QMenu* contextMenu = nullptr;
    QLineEdit* search = new QLineEdit;

private:
    void makeMenus(QMainWindow& window);
    void makeToolBar(QMainWindow& window);

    QToolBar* m_toolBar = nullptr;
};

} // namespace rarebit::ui
