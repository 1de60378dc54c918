#pragma once

#include "ui/browser/archive_view.h"
#include "ui/browser/browse_actions.h"
#include "ui/browser/folder_trail.h"
#include "ui/browser/thumbnail_grid.h"

#include <QStackedWidget>

namespace rarebit::ui {

class PathBar;

/// The entries of the entered folder, as a tree or as thumbnails, below the bar that leads to other folders.
class EntryPane final : public QWidget {
    Q_OBJECT

public:
    EntryPane(ArchiveModel& model, const BrowseActions& actions);

    EntrySelection& selection() const { return *m_selection; }
    EntryGestures& gestures() const { return *m_gestures; }
    ArchiveView& tree() const { return *m_tree; }
    ThumbnailGrid& grid() const { return *m_grid; }
    /// The one of the two that is in front.
    QAbstractItemView& view() const;
    /// The root while a flat list is shown.
    NodeId folder() const;

    /// For a newly opened archive. A comic opens as thumbnails of all its pages.
    void start(const QString& archiveName);
    /// Leaves a flat list, if one is shown.
    void enter(NodeId folder);
    /// Makes it the current and only selected entry, going to its folder if it has no row here.
    void reveal(NodeId node);
    /// Until a search in contents has finished, no match is no verdict.
    void setSearchRunning(bool running);

signals:
    /// The entered folder has changed.
    void moved();
    /// The user has gone somewhere that the search's matches are not.
    void searchLeft();
    void expandedOnlyPart();

private:
    /// While the pane is disabled, so are its commands.
    void changeEvent(QEvent* event) override;
    void connectActions();
    void followModel();
    void goThroughHistory(int direction);
    void goUp();
    void leaveFlatList();
    void showFolder(NodeId from);
    void showAllFiles(bool all);
    void switchView(bool toGrid);
    void enterLoneFolder();
    void updateState();
    void showPath();
    QString emptyText() const;

    ArchiveModel& m_model;
    const BrowseActions& m_actions;
    EntrySelection* m_selection = new EntrySelection(m_model);
    EntryGestures* m_gestures = new EntryGestures;
    ArchiveView* m_tree = new ArchiveView(m_model, *m_selection, *m_gestures);
    ThumbnailGrid* m_grid = new ThumbnailGrid(m_model, *m_selection, *m_gestures);
    QStackedWidget* m_views = new QStackedWidget;
    PathBar* m_pathBar;
    FolderTrail m_trail;
    QString m_archiveName;
    NodeId m_nodeToReveal = EntryTree::root; ///< Once the other kind of rows is there.
    bool m_keepsCurrent = true;
    bool m_searchRunning = false;
};

} // namespace rarebit::ui
