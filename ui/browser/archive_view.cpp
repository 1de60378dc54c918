#include "ui/browser/archive_view.h"

#include "ui/browser/column_header.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace rarebit::ui {
namespace {

/// Draws an entry's marks at the end of its name cell, and implied folders in italics.
class EntryDelegate final : public QStyledItemDelegate {
public:
    EntryDelegate(const ArchiveModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const std::vector<Mark> marks =
            index.column() == 0 ? m_model.marksAt(ArchiveModel::nodeAt(index)) : std::vector<Mark>();
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        if (!marks.empty())
            cell.text = cell.fontMetrics.elidedText(cell.text, Qt::ElideMiddle,
                                                    cell.rect.width() - cell.decorationSize.width() -
                                                        static_cast<int>(marks.size()) * (markSide + 2) - 14);
        cell.widget->style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
        QRect place(option.rect.right() - markSide, option.rect.top(), markSide, option.rect.height());
        for (const Mark& mark : marks) {
            ownIcon(mark.icon).paint(painter, place, Qt::AlignCenter,
                                     option.state.testFlag(QStyle::State_Selected) ? QIcon::Selected
                                                                                   : QIcon::Normal);
            place.translate(-markSide - 2, 0);
        }
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width(),
                std::max(option.fontMetrics.height(), 18) + 6};
    }

private:
    static constexpr int markSide = 15;

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() != 0) {
            // Keeps left-aligned text clear of the numbers before it.
            if (option->displayAlignment.testFlag(Qt::AlignLeft))
                option->text.prepend("  ");
            return;
        }
        option->font.setItalic(m_model.layout()->tree().node(ArchiveModel::nodeAt(index)).implied);
    }

    const ArchiveModel& m_model;
};

} // namespace

ArchiveView::ArchiveView(ArchiveModel& model) : m_model(model), m_header(new ColumnHeader(this)) {
    setObjectName("tree");
    setAccessibleName(Tr::tr("Contents of the archive"));
    setHeader(m_header);
    // Before the selection model exists, so that this runs ahead of its own handler.
    connect(&model, &QAbstractItemModel::layoutAboutToBeChanged, this, &ArchiveView::parkLargeSelection);
    setModel(&model);
    setItemDelegate(new EntryDelegate(model, this));
    setFrameShape(NoFrame);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({18, 18});
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragOnly);
    setContextMenuPolicy(Qt::CustomContextMenu);
    m_header->restoreColumns();
    setSortingEnabled(true);

    connect(this, &QTreeView::doubleClicked, this, &ArchiveView::openRequested);
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_expanded.insert(ArchiveModel::nodeAt(index)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(ArchiveModel::nodeAt(index)); });
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, [this] {
        if (!m_nodeToReveal)
            m_nodeToReveal = currentNode();
    });
    connect(&model, &ArchiveModel::renumbering, this, &ArchiveView::renumber);
    connect(&model, &ArchiveModel::arranged, this, &ArchiveView::restoreState);
}

void ArchiveView::renumber(const std::vector<NodeId>& newNumbers) {
    const auto newNumberOf = [&](NodeId node) {
        return node < newNumbers.size() ? newNumbers[node] : EntryTree::root;
    };
    for (const NodeId node : std::exchange(m_expanded, {}))
        m_expanded.insert(newNumberOf(node));
    m_expanded.erase(EntryTree::root);
    std::ranges::transform(m_parkedSelection, m_parkedSelection.begin(), newNumberOf);
    m_nodeToReveal = newNumberOf(m_nodeToReveal.value_or(EntryTree::root));
    if (!newNumbers.empty() && verticalScrollBar()->value() > 0)
        m_topNode = newNumberOf(ArchiveModel::nodeAt(indexAt({0, 0})));
    m_offeredTopFolder = m_offeredTopFolder && !newNumbers.empty();
}

void ArchiveView::restoreState() {
    const RowLayout* const layout = m_model.layout().get();
    const bool searching = layout != nullptr && layout->isSearch();
    const bool showsTree = layout != nullptr && !searching;
    m_allMatchesSelected = false;
    restoreParkedSelection();
    m_header->setSearching(searching);
    setRootIsDecorated(showsTree && layout->browsed().folderCount() > 1);
    if (std::exchange(m_wasSearching, searching) && showsTree)
        restoreTreeAfterSearch();
    m_nodeToReveal.reset();
    if (const QModelIndex top = m_model.indexOf(std::exchange(m_topNode, EntryTree::root)); top.isValid())
        scrollTo(top, PositionAtTop);
    if (showsTree)
        openLoneTopFolder();
    emit selectionSettled();
}

void ArchiveView::restoreTreeAfterSearch() {
    for (const NodeId node : std::set(m_expanded))
        expand(m_model.indexOf(node));
    if (const QModelIndex index = m_model.indexOf(m_nodeToReveal.value_or(EntryTree::root));
        index.isValid()) {
        setCurrentIndex(index);
        scrollTo(index, PositionAtCenter);
    }
}

void ArchiveView::openLoneTopFolder() {
    if (m_model.rowCount({}) == 1 && !std::exchange(m_offeredTopFolder, true))
        expand(m_model.index(0, 0, {}));
}

std::optional<NodeId> ArchiveView::currentNode() const {
    return currentIndex().isValid() ? std::optional(ArchiveModel::nodeAt(currentIndex())) : std::nullopt;
}

/// By ranges: asking Qt for the selected indexes takes far too long for a large folder.
std::vector<NodeId> ArchiveView::selectedNodes() const {
    if (m_allMatchesSelected) {
        const std::span<const NodeId> matches = m_model.layout()->children(EntryTree::root);
        return {matches.begin(), matches.end()};
    }
    std::vector<NodeId> nodes;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        if (range.left() != 0)
            continue;
        const std::span<const NodeId> rows =
            m_model.layout()
                ->children(ArchiveModel::nodeAt(range.parent()))
                .subspan(static_cast<size_t>(range.top()), static_cast<size_t>(range.height()));
        nodes.insert(nodes.end(), rows.begin(), rows.end());
    }
    return nodes;
}

/// Qt would carry the selection through a sort cell by cell, which takes a second for a large folder.
/// Nobody is told of the empty selection: arranged() follows every change of layout, and puts it back.
void ArchiveView::parkLargeSelection() {
    constexpr size_t mostCarriedRows = 500;
    if (std::vector<NodeId> nodes = selectedNodes(); nodes.size() > mostCarriedRows) {
        m_parkedSelection = std::move(nodes);
        const QSignalBlocker quietly(selectionModel());
        selectionModel()->clearSelection();
    }
}

void ArchiveView::restoreParkedSelection() {
    if (m_parkedSelection.empty())
        return;
    const RowLayout& layout = *m_model.layout();
    std::vector<NodeId> nodes = std::exchange(m_parkedSelection, {});
    std::erase_if(nodes, [&](NodeId node) { return !m_model.indexOf(node).isValid(); });
    std::ranges::sort(nodes, {},
                      [&](NodeId node) { return std::pair(layout.parent(node), layout.row(node)); });
    QItemSelection ranges;
    for (size_t first = 0, last = 0; last < nodes.size(); ++last) {
        const bool goesOn = last + 1 < nodes.size() &&
                            layout.parent(nodes[last + 1]) == layout.parent(nodes[last]) &&
                            layout.row(nodes[last + 1]) <= layout.row(nodes[last]) + 1;
        if (goesOn)
            continue;
        ranges.append(QItemSelectionRange(m_model.indexOf(nodes[first]),
                                          m_model.indexOf(nodes[last], columnCount - 1)));
        first = last + 1;
    }
    selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
}

Selection ArchiveView::selection() const {
    const RowLayout* const layout = m_model.layout().get();
    if (layout == nullptr)
        return {nullptr, {}};
    std::vector<NodeId> nodes = selectedNodes();
    if (nodes.size() < 2)
        return {layout->browsed().sharedTree(), std::move(nodes)};
    const EntryTree& tree = layout->tree();
    std::vector<bool> chosen(tree.size());
    std::erase_if(nodes, [&](NodeId node) {
        const bool repeated = chosen[node];
        chosen[node] = true;
        return repeated;
    });
    // Decided once for each folder, not for each of its files.
    enum class Folder : u8 { Undecided, Free, WithinChosen };
    std::vector<Folder> folders(layout->browsed().folderCount());
    std::erase_if(nodes, [&](NodeId node) {
        Folder& folder = folders[layout->browsed().folderNumber(tree.node(node).parent)];
        if (folder == Folder::Undecided) {
            do
                node = tree.node(node).parent;
            while (node != EntryTree::root && !chosen[node]);
            folder = node == EntryTree::root ? Folder::Free : Folder::WithinChosen;
        }
        return folder == Folder::WithinChosen;
    });
    return {layout->browsed().sharedTree(), std::move(nodes)};
}

void ArchiveView::selectAll() {
    QTreeView::selectAll();
    if (m_model.canFetchMore({})) {
        m_allMatchesSelected = true;
        emit selectionSettled();
    }
}

void ArchiveView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    m_allMatchesSelected = false;
    emit selectionSettled();
}

/// Not Qt's own, which would try to remove the rows after a move.
void ArchiveView::startDrag(Qt::DropActions /*actions*/) {
    emit dragRequested();
}

void ArchiveView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel) && selectionModel()->hasSelection())
        selectionModel()->clear();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit openRequested(currentIndex());
    else
        QTreeView::keyPressEvent(event);
}

void ArchiveView::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    const RowLayout* const layout = m_model.layout().get();
    if (layout == nullptr || m_model.rowCount({}) > 0 || !layout->tree().archive().info().complete)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     layout->isSearch() ? Tr::tr("Nothing matches the search.")
                                        : Tr::tr("The archive is empty."));
}

} // namespace rarebit::ui
