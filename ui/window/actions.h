#pragma once

#include <QAction>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenu>

namespace rarebit::ui {

/// The window's commands, with their menus and toolbar. What they do is connected by the window.
struct Actions {
    explicit Actions(QMainWindow& window);

    QAction* open;
    QAction* extractHere;
    QAction* extractTo;
    QAction* test;
    QAction* repair;
    QAction* comment;
    QAction* properties;
    QAction* close;
    QAction* quit;
    QAction* openEntry;
    QAction* copy;
    QAction* selectAll;
    QAction* find;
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
    void makeToolBar(QMainWindow& window) const;
};

/// Fills a menu with choices, of which the one with the value `current` is ticked.
void fillChoices(QMenu& menu, const QList<std::pair<QString, QString>>& titlesAndValues,
                 const QString& current, const std::function<void(const QString&)>& onChosen);

} // namespace rarebit::ui
