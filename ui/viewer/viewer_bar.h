#pragma once

#include "ui/common/widgets.h"
#include "ui/preview/preview.h"

class QMenu;
class QSpinBox;

namespace rarebit::ui {

/// The viewer's commands, and the bar that has those which suit what is shown. The viewer carries them out.
class ViewerBar final : public QWidget {
    Q_OBJECT

public:
    /// `find` and `openWith` are the window's.
    ViewerBar(QAction* find, QMenu* openWith);

    /// All that have a key.
    QList<QAction*> commands() const;
    /// `place` counts from 0, and is negative if it is not known.
    void showTitle(const QString& name, int place, size_t count);
    void showToolsFor(const Preview& preview, u64 partCount);
    void showScale(double scale);

    QAction* const leave;
    QAction* const previous;
    QAction* const next;
    QAction* const zoomIn;
    QAction* const zoomOut;
    QAction* const fitWhole;
    QAction* const fitWidth;
    QAction* const actualSize;
    QAction* const wrap;
    QAction* const findNext;
    QAction* const findPrevious;
    QAction* const fullScreen;
    QMenu* const encodingMenu;

signals:
    void partChosen(rarebit::u64 part);

private:
    void resizeEvent(QResizeEvent* event) override;

    ElidedLabel* m_title = new ElidedLabel("viewerTitle");
    QLabel* m_caption;
    QLabel* m_place;
    QPushButton* m_scale;
    QPushButton* m_encoding;
    QSpinBox* m_part;
    QWidget* m_pictureTools;
    QWidget* m_textTools;
};

} // namespace rarebit::ui
