#pragma once

#include "ui/preview/image_decoder.h"

#include <QAbstractScrollArea>
#include <QTimer>

namespace rarebit::ui {

/// What shows through a transparent picture. Both black and white stand out on it.
QBrush chequeredGround();

struct Zoom {
    enum class Fit : u8 { Whole, Width, None };

    Fit fit = Fit::Whole;
    double scale = 1; ///< The screen's pixels for one of the picture, if it is not fitted.
};

/// Shows a picture: fitted or zoomed, animated, over a chequered ground. It stretches what it is given, so
/// whoever feeds it should decode the picture again when wantedBound() changes.
class ImageView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    ImageView();

    /// From its top.
    void showPicture(Picture picture);
    /// The same one at another size; the place stays.
    void refinePicture(Picture picture);
    const Picture& picture() const { return m_picture; }

    const Zoom& zoom() const { return m_zoom; }
    /// What lies at `anchor`, by default the centre, stays there.
    void setZoom(Zoom zoom, std::optional<QPointF> anchor = {});
    void zoomBy(int direction, std::optional<QPointF> anchor = {});
    double scale() const;
    /// For this picture, and for another that is fitted in the same way.
    QSize wantedBound() const;
    QSize fittedBound() const;
    /// Whether it takes the wheel, the keys and drags. Otherwise it is only looked at.
    void setInteractive(bool interactive);

signals:
    void zoomChanged();
    /// The user has scrolled on beyond its end, or its start.
    void pushedBeyond(int direction);
    void doubleClicked();

private:
    QSizeF shownSize() const;
    QRectF shownRect() const;
    void fitScrollBars();
    void showNextFrame();
    bool scrollOrPush(int direction);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

    Picture m_picture;
    size_t m_frame = 0;
    QTimer m_nextFrame;
    Zoom m_zoom;
    bool m_interactive = false;
    QPoint m_grabbed;
    int m_wheelTurn = 0; ///< Touchpads send a notch in many small pieces.
};

} // namespace rarebit::ui
