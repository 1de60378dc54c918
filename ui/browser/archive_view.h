#pragma once

#include "core/archive/selection.h"
#include "ui/model/archive_model.h"

#include <QTreeView>

#include <set>

namespace rarebit::ui {

class ColumnHeader;

/// The tree of an archive's entries.
class ArchiveView final : public QTreeView {
    Q_OBJECT

public:
    explicit ArchiveView(ArchiveModel& model);

    ColumnHeader& columns() const { return *m_header; }
    /// The selected nodes, without those that lie below another. Null tree while nothing is shown.
    Selection selection() const;
    std::optional<NodeId> currentNode() const;
    /// Makes a node current once the tree is shown again.
    void revealAfterSearch(NodeId node) { m_nodeToReveal = node; }
    void selectAll() override;

signals:
    /// By a double click or Enter. Not activated(), which under KDE follows a single click.
    void openRequested(const QModelIndex& index);
    void dragRequested();
    void selectionSettled();

private:
    void startDrag(Qt::DropActions actions) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void renumber(const std::vector<NodeId>& newNumbers);
    void restoreState();
    void restoreTreeAfterSearch();
    void openLoneTopFolder();
    std::vector<NodeId> selectedNodes() const;
    void parkLargeSelection();
    void restoreParkedSelection();

    ArchiveModel& m_model;
    ColumnHeader* m_header;
    std::set<NodeId> m_expanded; ///< Outlives a search, during which the model forgets it.
    std::optional<NodeId> m_nodeToReveal;
    NodeId m_topNode = EntryTree::root; ///< To stay at the top while the archive is read anew.
    std::vector<NodeId> m_parkedSelection;
    bool m_wasSearching = false;
    bool m_offeredTopFolder = false;
    bool m_allMatchesSelected = false; ///< Those too that the model has not handed over yet.
};

} // namespace rarebit::ui
