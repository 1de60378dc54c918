#pragma once

#include "ui/browser/entry_view.h"

#include <QTreeView>

#include <set>

namespace rarebit::ui {

class ColumnHeader;

/// The entries as a tree with columns, or as a flat list.
class ArchiveView final : public EntryView<QTreeView> {
    Q_OBJECT

public:
    ArchiveView(ArchiveModel& model, EntrySelection& selection, EntryGestures& gestures);

    ColumnHeader& columns() const { return *m_header; }
    /// Opens the folders below the root, the upper ones first. False if it stopped because there would be
    /// more rows than a view can sort without holding the window.
    bool expandFolders();
    void collapseFolders();

private:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                 const QModelIndex& index) const override;
    void renumber(const std::vector<NodeId>& newNumbers);
    void restoreState();
    void openLoneTopFolder();

    ColumnHeader* m_header;
    std::set<NodeId> m_expanded;        ///< Outlives a flat list, during which the model forgets it.
    NodeId m_topNode = EntryTree::root; ///< To stay at the top while the archive is read anew.
    bool m_wasFlat = false;
    bool m_offeredTopFolder = false;
};

} // namespace rarebit::ui
