#pragma once

#include "ui/common/background.h"
#include "ui/model/failed_nodes.h"
#include "ui/model/row_layout.h"

#include <QAbstractItemModel>

namespace rarebit::ui {

/// The number that a node has after ArchiveModel::renumbering(); the root if it is gone.
inline NodeId renumbered(NodeId node, const std::vector<NodeId>& newNumbers) {
    return node < newNumbers.size() ? newNumbers[node] : EntryTree::root;
}

/// "12", or "film.sub:12" for a hit within an inner archive.
QString placeOfHit(const TextHit& hit);
/// "12: the line", for a hit of a search in contents.
QString lineOf(const TextHit& hit);

/// Shows a RowLayout. Building, sorting and searching happen on workers; the model only swaps in results.
class ArchiveModel final : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;
    using QObject::parent;

    /// A later snapshot, or the archive read anew, keeps what is expanded and selected. Null empties the
    /// model.
    void setArchive(std::shared_ptr<const Archive> archive);
    /// The same for a tree that is built already.
    void setTree(std::shared_ptr<const BrowsedTree> browsed);
    /// Marks what failed in a test of the tree last set. Null for none.
    void setTest(const std::shared_ptr<const IntegrityReport>& integrity);
    std::vector<Mark> marksAt(NodeId node) const;
    /// As last set; the layout may still have an earlier one.
    const RowFilter& filter() const { return m_request.filter; }
    void setFilter(RowFilter filter);
    /// Takes in the hits that have come since the rows were arranged.
    void refresh() { arrange(); }
    /// Lets a flat list hand over its rows as far as this one.
    void fetchUpTo(NodeId node);
    /// Null while there is nothing to show.
    const std::shared_ptr<const RowLayout>& layout() const { return m_layout; }
    bool isBusy() const { return m_building.isRunning() || m_arranging.isRunning(); }

    static NodeId nodeAt(const QModelIndex& index) {
        return index.isValid() ? static_cast<NodeId>(index.internalId()) : EntryTree::root;
    }
    QModelIndex indexOf(NodeId node, int column = 0) const;

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// Comes when the nodes get other numbers, just before the layout changes. An empty table means that none
    /// is left; in any other, the root stands for a node that is gone.
    void renumbering(const std::vector<rarebit::NodeId>& newNumbers);
    /// After each new layout.
    void arranged();
    void failed(const rarebit::Error& error);

private:
    void showRows(size_t count);
    void buildNext();
    void arrange();
    void adopt(std::shared_ptr<const RowLayout> layout, const std::vector<NodeId>& newNumbers = {});
    QString descriptionOf(NodeId node) const;

    std::shared_ptr<const Archive> m_waitingArchive;
    std::shared_ptr<const BrowsedTree> m_browsed;
    std::shared_ptr<const RowLayout> m_layout;
    std::shared_ptr<const FailedNodes> m_failed;
    RowRequest m_request;
    LatestRequest m_marking;
    LatestRequest m_building;
    LatestRequest m_arranging;
    size_t m_shownRows = 0; ///< Of a flat list.
};

} // namespace rarebit::ui
