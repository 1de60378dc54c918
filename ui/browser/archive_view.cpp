#include "ui/browser/archive_view.h"

#include "ui/browser/column_header.h"
#include "ui/common/text.h"

#include <QScrollBar>
#include <QStyledItemDelegate>

#include <deque>

namespace rarebit::ui {
namespace {

constexpr int rowIconSide = 18;

int heightOfLine(const QFontMetrics& metrics) {
    return std::max(metrics.height(), rowIconSide) + 6;
}

/// Draws an entry's marks at the end of its name cell, and implied folders in italics. Below the hits of a
/// search in contents it leaves room for their line.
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
                                                        widthOfMarks(marks) - 14);
        const QStyle& style = *cell.widget->style();
        if (m_model.layout()->filter().hits) {
            style.drawPrimitive(QStyle::PE_PanelItemViewItem, &cell, painter, cell.widget);
            cell.rect.setHeight(heightOfLine(cell.fontMetrics));
            // The panel is there already: only its colour of text is wanted.
            if (cell.state.testFlag(QStyle::State_Selected))
                cell.palette.setBrush(QPalette::Text, cell.palette.highlightedText());
            cell.state &= ~(QStyle::State_Selected | QStyle::State_MouseOver);
        }
        style.drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
        paintMarks(*painter, marks, cell.rect,
                   option.state.testFlag(QStyle::State_Selected) ? QIcon::Selected : QIcon::Normal);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width(),
                heightOfLine(option.fontMetrics) +
                    (m_model.layout()->filter().hits ? option.fontMetrics.height() + 3 : 0)};
    }

private:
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

/// The line's number, and its text with the match in bold.
void paintHit(QPainter& painter, const TextHit& hit, QRect place, const QColor& usual, const QColor& strong) {
    const QFont plain = painter.font();
    const auto write = [&](const QString& text, bool isMatch, Qt::TextElideMode elide, int mostWidth) {
        QFont font = plain;
        font.setBold(isMatch);
        const QFontMetrics metrics(font);
        const QString fitted = metrics.elidedText(QString(text).replace('\t', ' '), elide, mostWidth);
        painter.setFont(font);
        painter.setPen(isMatch ? strong : usual);
        painter.drawText(place, Qt::AlignTop | Qt::TextSingleLine | Qt::TextForceLeftToRight, fitted);
        place.setLeft(place.left() + metrics.horizontalAdvance(fitted));
    };
    write(placeOfHit(hit) + ":  ", false, Qt::ElideLeft, place.width() / 2);
    write(shown(hit.before, Layout::KeepLines), false, Qt::ElideLeft, place.width() / 2);
    write(shown(hit.match), true, Qt::ElideRight, place.width());
    write(shown(hit.after, Layout::KeepLines), false, Qt::ElideRight, place.width());
}

} // namespace

ArchiveView::ArchiveView(ArchiveModel& model, EntrySelection& selection, EntryGestures& gestures)
    : EntryView(model, selection, gestures), m_header(new ColumnHeader(this)) {
    setObjectName("tree");
    setAccessibleName(Tr::tr("Contents of the archive"));
    setHeader(m_header);
    takeModel();
    setItemDelegate(new EntryDelegate(model, this));
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setExpandsOnDoubleClick(false);
    setIconSize({rowIconSide, rowIconSide});
    m_header->restoreColumns();
    setSortingEnabled(true);

    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_expanded.insert(ArchiveModel::nodeAt(index)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(ArchiveModel::nodeAt(index)); });
    connect(&model, &ArchiveModel::renumbering, this, &ArchiveView::renumber);
    connect(&model, &ArchiveModel::arranged, this, &ArchiveView::restoreState);
}

void ArchiveView::drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QTreeView::drawRow(painter, option, index);
    const TextHit* const hit = m_model.layout()->hitOf(ArchiveModel::nodeAt(index));
    if (hit == nullptr)
        return;
    const bool isSelected = m_selection.isSelected(index.siblingAtColumn(0));
    const QRect place(QPoint(rowIconSide + 9, option.rect.top() + heightOfLine(fontMetrics()) - 2),
                      QPoint(viewport()->width() - 6, option.rect.bottom()));
    painter->save();
    paintHit(*painter, *hit, place,
             palette().color(isSelected ? QPalette::HighlightedText : QPalette::PlaceholderText),
             palette().color(isSelected ? QPalette::HighlightedText : QPalette::Text));
    painter->restore();
}

void ArchiveView::renumber(const std::vector<NodeId>& newNumbers) {
    for (const NodeId node : std::exchange(m_expanded, {}))
        m_expanded.insert(renumbered(node, newNumbers));
    m_expanded.erase(EntryTree::root);
    if (!newNumbers.empty() && verticalScrollBar()->value() > 0)
        m_topNode = renumbered(ArchiveModel::nodeAt(indexAt({0, 0})), newNumbers);
    m_offeredTopFolder = m_offeredTopFolder && !newNumbers.empty();
}

void ArchiveView::restoreState() {
    const RowLayout* const layout = m_model.layout().get();
    const bool isFlat = layout != nullptr && layout->isFlat();
    const bool showsTree = layout != nullptr && !isFlat;
    m_header->setFlat(isFlat);
    setRootIsDecorated(showsTree && layout->browsed().folderCount() > 1);
    if (std::exchange(m_wasFlat, isFlat) && showsTree) {
        scheduleDelayedItemsLayout(); // Then expanding only takes note.
        for (const NodeId node : std::set(m_expanded))
            expand(m_model.indexOf(node));
    }
    if (const QModelIndex top = m_model.indexOf(std::exchange(m_topNode, EntryTree::root)); top.isValid())
        scrollTo(top, PositionAtTop);
    if (showsTree)
        openLoneTopFolder();
}

void ArchiveView::openLoneTopFolder() {
    if (m_model.rowCount({}) == 1 && !std::exchange(m_offeredTopFolder, true))
        expand(m_model.index(0, 0, {}));
}

bool ArchiveView::expandFolders() {
    constexpr size_t mostRows = 60'000;
    constexpr size_t rowsPerFolder = 8; // What an open folder costs the view, in rows.
    const RowLayout& layout = *m_model.layout();
    scheduleDelayedItemsLayout();
    size_t rows = 0;
    for (std::deque<NodeId> open{ArchiveModel::nodeAt(rootIndex())}; !open.empty(); open.pop_front()) {
        for (const NodeId node : layout.children(open.front())) {
            if (!layout.tree().node(node).folder)
                break; // Folders come first.
            rows += layout.children(node).size() + rowsPerFolder;
            if (rows > mostRows)
                return false;
            expand(m_model.indexOf(node));
            open.push_back(node);
        }
    }
    return true;
}

void ArchiveView::collapseFolders() {
    collapseAll();
    m_expanded.clear();
}

} // namespace rarebit::ui
