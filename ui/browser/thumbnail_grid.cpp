#include "ui/browser/thumbnail_grid.h"

#include "ui/common/text.h"
#include "ui/preview/image_view.h"

#include <QScrollBar>
#include <QStyledItemDelegate>

namespace rarebit::ui {
namespace {

constexpr int thumbnailSide = 144;
constexpr int tilePadding = 6;
constexpr int tileIconSide = 64;
/// A solid run is passed once, so its thumbnails are made before anybody scrolls to them.
constexpr size_t solidRowsAhead = 2000;

class TileDelegate final : public QStyledItemDelegate {
public:
    TileDelegate(const ArchiveModel& model, Thumbnailer& thumbnailer, QListView* grid)
        : QStyledItemDelegate(grid), m_model(model), m_thumbnailer(thumbnailer), m_grid(*grid) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return m_grid.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const NodeId node = ArchiveModel::nodeAt(index);
        const QRect tile = option.rect.adjusted(2, 2, -2, -2);
        QRect frame(0, tile.top() + tilePadding, thumbnailSide, thumbnailSide);
        frame.moveLeft(tile.center().x() - thumbnailSide / 2 + 1);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QIcon::Mode iconMode = isSelected ? QIcon::Selected : QIcon::Normal;
        painter->save();
        paintGround(*painter, option, tile);
        paintPicture(*painter, index, frame, iconMode);

        std::vector<Mark> marks = m_model.marksAt(node);
        if (const std::optional<Error> error = m_thumbnailer.errorOf(entryOf(node));
            error && marks.empty() && !isFolder(node))
            marks.push_back({"warning", describe(*error)});
        QRect caption(QPoint(tile.left() + tilePadding, frame.bottom() + 2),
                      tile.bottomRight() - QPoint(tilePadding, 0));
        paintMarks(*painter, marks, caption, iconMode);
        caption.setRight(caption.right() - widthOfMarks(marks));
        painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(
            caption, Qt::AlignCenter | Qt::TextSingleLine,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle, caption.width()));
        painter->restore();
    }

private:
    EntryId entryOf(NodeId node) const { return m_model.layout()->tree().node(node).entry; }
    bool isFolder(NodeId node) const { return m_model.layout()->tree().node(node).folder; }

    static void paintGround(QPainter& painter, const QStyleOptionViewItem& option, const QRect& tile) {
        const QColor highlight = option.palette.highlight().color();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(highlight) : QPen(Qt::NoPen));
        painter.setBrush(option.state.testFlag(QStyle::State_Selected) ? QBrush(highlight) : QBrush());
        painter.drawRoundedRect(QRectF(tile).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setRenderHint(QPainter::Antialiasing, false);
    }

    void paintPicture(QPainter& painter, const QModelIndex& index, const QRect& frame,
                      QIcon::Mode iconMode) const {
        const NodeId node = ArchiveModel::nodeAt(index);
        const QPixmap thumbnail = isFolder(node) ? QPixmap() : m_thumbnailer.thumbnailOf(entryOf(node));
        QRect place({}, thumbnail.isNull() ? QSize(tileIconSide, tileIconSide)
                                           : thumbnail.size().scaled(thumbnail.size().boundedTo(frame.size()),
                                                                     Qt::KeepAspectRatio));
        place.moveCenter(frame.center());
        if (thumbnail.isNull()) {
            index.data(Qt::DecorationRole).value<QIcon>().paint(&painter, place, Qt::AlignCenter, iconMode);
            return;
        }
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        if (thumbnail.hasAlphaChannel())
            painter.fillRect(place, chequeredGround());
        painter.drawPixmap(place, thumbnail);
        // A white page would have no edge on a white ground.
        painter.setPen(QColor(128, 128, 128, 90));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(place.adjusted(0, 0, -1, -1));
    }

    const ArchiveModel& m_model;
    Thumbnailer& m_thumbnailer;
    const QListView& m_grid;
};

} // namespace

ThumbnailGrid::ThumbnailGrid(ArchiveModel& model, EntrySelection& selection, EntryGestures& gestures)
    : EntryView(model, selection, gestures) {
    setObjectName("grid");
    setAccessibleName(Tr::tr("Contents of the archive"));
    takeModel();
    // Not IconMode, which keeps an object for every row.
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSelectionRectVisible(true);
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new TileDelegate(model, m_thumbnailer, this));

    m_asking.setSingleShot(true);
    connect(&m_asking, &QTimer::timeout, this, &ThumbnailGrid::askForThumbnails);
    connect(&model, &ArchiveModel::arranged, this, &ThumbnailGrid::followModel);
    connect(&m_thumbnailer, &Thumbnailer::changed, viewport(), qOverload<>(&QWidget::update));
}

void ThumbnailGrid::followModel() {
    if (m_model.layout())
        m_thumbnailer.setArchive(m_model.layout()->tree().sharedArchive());
    else
        m_thumbnailer.clear();
    m_asking.start(0);
}

void ThumbnailGrid::setRootIndex(const QModelIndex& index) {
    QListView::setRootIndex(index);
    m_asking.start(0);
}

void ThumbnailGrid::askForThumbnails() {
    const RowLayout* const layout = m_model.layout().get();
    if (layout == nullptr || !isVisible()) {
        m_thumbnailer.want({}, {});
        return;
    }
    const std::span<const NodeId> nodes = layout->children(ArchiveModel::nodeAt(rootIndex()));
    const auto filesIn = [&](size_t first, size_t count) {
        std::vector<EntryId> files;
        for (size_t row = first; row < std::min(nodes.size(), first + count); ++row) {
            if (!layout->tree().node(nodes[row]).folder)
                files.push_back(layout->tree().node(nodes[row]).entry);
        }
        return files;
    };
    const auto columns = static_cast<size_t>(std::max(1, (viewport()->width() - 1) / gridSize().width()));
    const int top = verticalOffset() / gridSize().height();
    const int bottom = (verticalOffset() + viewport()->height()) / gridSize().height();
    const size_t first = columns * static_cast<size_t>(top);
    const size_t count = columns * static_cast<size_t>(bottom - top + 1);
    m_thumbnailer.setSide(qCeil(thumbnailSide * devicePixelRatioF()));
    m_thumbnailer.want(
        filesIn(first, count),
        filesIn(first + count, layout->tree().archive().info().flags.solid ? solidRowsAhead : count));
}

/// The tiles share the spare width. With other columns, what was in sight would move far away.
void ThumbnailGrid::resizeEvent(QResizeEvent* event) {
    constexpr int leastWidth = thumbnailSide + 2 * tilePadding + 4;
    const int room = std::max(leastWidth, viewport()->width() - 1);
    const bool seesCurrent =
        m_selection.hasSelection() && visualRect(currentIndex()).intersects({{}, event->oldSize()});
    const QModelIndex kept =
        seesCurrent ? currentIndex() : indexAt({gridSize().width() / 2, gridSize().height() / 2});
    const int oldColumns = std::max(1, (event->oldSize().width() - 1) / leastWidth);
    setGridSize({room / (room / leastWidth), leastWidth + fontMetrics().height() + 2});
    QListView::resizeEvent(event);
    if (seesCurrent || room / leastWidth != oldColumns)
        scrollTo(kept, seesCurrent ? EnsureVisible : PositionAtTop);
    m_asking.start(0);
}

/// Qt would scroll a whole tile for each of a wheel's three steps.
void ThumbnailGrid::updateGeometries() {
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(std::max(1, gridSize().height() / 4));
}

void ThumbnailGrid::scrollContentsBy(int dx, int dy) {
    QListView::scrollContentsBy(dx, dy);
    if (!m_asking.isActive())
        m_asking.start(30);
}

void ThumbnailGrid::showEvent(QShowEvent* /*event*/) {
    m_asking.start(0);
}

void ThumbnailGrid::hideEvent(QHideEvent* /*event*/) {
    m_asking.start(0);
}

} // namespace rarebit::ui
