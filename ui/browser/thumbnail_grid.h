#pragma once

#include "ui/browser/entry_view.h"
#include "ui/preview/thumbnailer.h"

#include <QListView>
#include <QTimer>

namespace rarebit::ui {

/// The entries of one folder, or of a flat list, as thumbnails. It decodes nothing while it is hidden.
class ThumbnailGrid final : public EntryView<QListView> {
    Q_OBJECT

public:
    ThumbnailGrid(ArchiveModel& model, EntrySelection& selection, EntryGestures& gestures);

    Thumbnailer& thumbnailer() { return m_thumbnailer; }
    void setRootIndex(const QModelIndex& index) override;

private:
    void followModel();
    void askForThumbnails();
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    Thumbnailer m_thumbnailer;
    QTimer m_asking;
};

} // namespace rarebit::ui
