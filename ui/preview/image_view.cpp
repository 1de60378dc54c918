#include "ui/preview/image_view.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyle>

namespace rarebit::ui {
namespace {

constexpr int longestDecodedSide = 16'384;
/// A page grows to fill the window; an icon would only turn to mush.
constexpr int smallestEnlargedSide = 500;
constexpr std::array zoomSteps{0.05, 0.1, 0.15, 0.25, 1.0 / 3, 0.5, 2.0 / 3,
                               1.0,  1.5, 2.0,  3.0,  4.0,     8.0, 16.0};

} // namespace

QBrush chequeredGround() {
    constexpr int side = 8;
    QImage tile(2 * side, 2 * side, QImage::Format_RGB32);
    tile.fill(0xB4B4B4);
    QPainter painter(&tile);
    painter.fillRect(0, 0, side, side, QColor(0x969696));
    painter.fillRect(side, side, side, side, QColor(0x969696));
    painter.end();
    return {tile};
}

ImageView::ImageView() {
    setObjectName("previewImage");
    setAccessibleName(Tr::tr("Preview"));
    setFrameShape(NoFrame);
    QPalette black; // Shown on the full screen.
    black.setColor(QPalette::Base, Qt::black);
    viewport()->setPalette(black);
    viewport()->setAutoFillBackground(false);
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(40);
    setInteractive(false);
    m_nextFrame.setSingleShot(true);
    m_nextFrame.setTimerType(Qt::PreciseTimer);
    connect(&m_nextFrame, &QTimer::timeout, this, &ImageView::showNextFrame);
}

void ImageView::setInteractive(bool interactive) {
    m_interactive = interactive;
    setFocusPolicy(interactive ? Qt::StrongFocus : Qt::NoFocus);
}

void ImageView::showPicture(Picture picture) {
    m_frame = 0;
    refinePicture(std::move(picture));
    horizontalScrollBar()->setValue(horizontalScrollBar()->maximum() / 2);
    verticalScrollBar()->setValue(0);
}

void ImageView::refinePicture(Picture picture) {
    m_picture = std::move(picture);
    m_frame = m_frame < m_picture.frames.size() ? m_frame : 0;
    if (m_picture.frames.size() > 1)
        m_nextFrame.start(m_picture.frames[m_frame].milliseconds);
    fitScrollBars();
}

void ImageView::showNextFrame() {
    if (m_picture.frames.size() < 2 || !isVisible())
        return;
    m_frame = (m_frame + 1) % m_picture.frames.size();
    m_nextFrame.start(m_picture.frames[m_frame].milliseconds);
    viewport()->update();
}

void ImageView::showEvent(QShowEvent* /*event*/) {
    if (!m_nextFrame.isActive())
        showNextFrame();
}

/// By the widget and not the viewport, whose size would depend on the answer.
QSize ImageView::fittedBound() const {
    if (m_zoom.fit != Zoom::Fit::Width)
        return size() * devicePixelRatioF();
    return {qRound((width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent)) * devicePixelRatioF()),
            longestDecodedSide};
}

QSize ImageView::wantedBound() const {
    if (m_zoom.fit != Zoom::Fit::None)
        return fittedBound();
    return (m_picture.fullSize * std::min(1.0, m_zoom.scale))
        .boundedTo({longestDecodedSide, longestDecodedSide});
}

double ImageView::scale() const {
    const QSizeF full = m_picture.fullSize;
    if (m_zoom.fit == Zoom::Fit::None || full.isEmpty())
        return m_zoom.scale;
    const QSizeF bound = fittedBound();
    const double byWidth = bound.width() / full.width();
    if (m_zoom.fit == Zoom::Fit::Width)
        return byWidth;
    const double whole = std::min(byWidth, bound.height() / full.height());
    return std::max(full.width(), full.height()) >= smallestEnlargedSide
               ? whole
               : std::min(whole, devicePixelRatioF());
}

QSizeF ImageView::shownSize() const {
    const QSizeF pixels = QSizeF(m_picture.fullSize) * scale();
    // Rounding must not make us stretch a picture that was decoded for this very size.
    const QSizeF decoded = m_picture.image().size();
    const bool isExact =
        qAbs(pixels.width() - decoded.width()) < 2 && qAbs(pixels.height() - decoded.height()) < 2;
    return (isExact ? decoded : pixels) / devicePixelRatioF();
}

QRectF ImageView::shownRect() const {
    const QSizeF spare = QSizeF(viewport()->size()) - shownSize();
    return {QPointF(spare.width() > 0 ? qFloor(spare.width() / 2) : -horizontalScrollBar()->value(),
                    spare.height() > 0 ? qFloor(spare.height() / 2) : -verticalScrollBar()->value()),
            shownSize()};
}

void ImageView::fitScrollBars() {
    const QSize excess = shownSize().toSize() - viewport()->size();
    horizontalScrollBar()->setRange(0, m_zoom.fit == Zoom::Fit::None ? std::max(0, excess.width()) : 0);
    verticalScrollBar()->setRange(0, m_zoom.fit != Zoom::Fit::Whole ? std::max(0, excess.height()) : 0);
    horizontalScrollBar()->setPageStep(viewport()->width() * 9 / 10);
    verticalScrollBar()->setPageStep(viewport()->height() * 9 / 10);
    const bool scrolls = horizontalScrollBar()->maximum() > 0 || verticalScrollBar()->maximum() > 0;
    viewport()->setCursor(scrolls ? Qt::OpenHandCursor : Qt::ArrowCursor);
    viewport()->update();
}

void ImageView::setZoom(Zoom zoom, std::optional<QPointF> anchor) {
    const QPointF fixed = anchor.value_or(QRectF(viewport()->rect()).center());
    const QPointF inPicture = (fixed - shownRect().topLeft()) / scale();
    m_zoom = zoom;
    fitScrollBars();
    const QPoint scrolled = (inPicture * scale() - fixed).toPoint();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(zoom.fit == Zoom::Fit::Width ? 0 : scrolled.y());
    emit zoomChanged();
}

void ImageView::zoomBy(int direction, std::optional<QPointF> anchor) {
    const auto index = direction > 0
                           ? std::ranges::upper_bound(zoomSteps, scale() * 1.05) - zoomSteps.begin()
                           : std::ranges::lower_bound(zoomSteps, scale() / 1.05) - zoomSteps.begin() - 1;
    if (index >= 0 && index < std::ssize(zoomSteps))
        setZoom({Zoom::Fit::None, zoomSteps.at(static_cast<size_t>(index))}, anchor);
}

void ImageView::paintEvent(QPaintEvent* /*event*/) {
    if (m_picture.frames.empty())
        return;
    const QImage& image = m_picture.frames[m_frame].image;
    const QRectF target = shownRect();
    const QRectF visible = target.intersected(viewport()->rect());
    QPainter painter(viewport());
    if (image.hasAlphaChannel())
        painter.fillRect(visible, chequeredGround());
    // Whoever zooms in far wants to see the pixels.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, scale() < 3 || image.size() != m_picture.fullSize);
    const QTransform toImage =
        QTransform::fromScale(image.width() / target.width(), image.height() / target.height());
    painter.drawImage(visible, image, toImage.mapRect(visible.translated(-target.topLeft())));
}

void ImageView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBars();
    emit zoomChanged();
}

/// Whether it could scroll.
bool ImageView::scrollOrPush(int direction) {
    const QScrollBar& bar = *verticalScrollBar();
    const bool scrolls = direction > 0 ? bar.value() < bar.maximum() : bar.value() > 0;
    if (!scrolls)
        emit pushedBeyond(direction);
    return scrolls;
}

void ImageView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isShifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (key == Qt::Key_Space || key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        const bool goesBack = key == Qt::Key_PageUp || isShifted;
        if (scrollOrPush(goesBack ? -1 : 1))
            verticalScrollBar()->triggerAction(goesBack ? QScrollBar::SliderPageStepSub
                                                        : QScrollBar::SliderPageStepAdd);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        scrollSideways(*horizontalScrollBar(), *event);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void ImageView::wheelEvent(QWheelEvent* event) {
    const bool zooms = event->modifiers().testFlag(Qt::ControlModifier);
    if (!m_interactive || (!zooms && m_zoom.fit != Zoom::Fit::Whole)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    m_wheelTurn += event->angleDelta().y();
    if (qAbs(m_wheelTurn) < QWheelEvent::DefaultDeltasPerStep)
        return;
    const int direction = std::exchange(m_wheelTurn, 0) > 0 ? 1 : -1;
    if (zooms)
        zoomBy(direction, event->position());
    else
        emit pushedBeyond(-direction);
}

void ImageView::mousePressEvent(QMouseEvent* event) {
    m_grabbed = event->pos();
    event->setAccepted(event->button() == Qt::LeftButton);
}

void ImageView::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        event->ignore();
        return;
    }
    const QPoint moved = event->pos() - std::exchange(m_grabbed, event->pos());
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
}

void ImageView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit doubleClicked();
    else
        event->ignore();
}

} // namespace rarebit::ui
