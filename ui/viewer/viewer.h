#pragma once

#include "ui/model/archive_model.h"
#include "ui/preview/preview_loader.h"
#include "ui/viewer/reading_order.h"

#include <QTimer>
#include <QWidget>

class QMenu;

namespace rarebit::ui {

class FindBar;
class PreviewView;
class ViewerBar;

/// One file as large as the window, with the files before and after it ready.
class Viewer final : public QWidget {
    Q_OBJECT

public:
    Viewer(const ArchiveModel& model, PreviewLoader& loader, QAction* find, QMenu* openWith);

    /// A file, at its hit if a search has found it; or the first file in a folder.
    void open(NodeId node);
    void shut();
    bool isOpen() const { return m_node.has_value(); }
    /// Whether what was last asked for is there.
    bool isShowing() const { return !m_presented.isEmpty(); }
    bool showsText() const;
    void startFinding();
    /// The bar then shows only while the pointer is near it.
    void setFullScreen(bool full);

    ViewerBar& bar() const { return *m_bar; }
    PreviewView& preview() const { return *m_preview; }

signals:
    /// Another file is shown.
    void moved(rarebit::NodeId node);
    void presented();

private:
    void connectCommands();
    void fillEncodings();
    void followModel();
    void followOrder();
    void step(int direction);
    void pushBeyond(int direction);
    void showFile(NodeId node);
    void showPart(u64 part);
    void showTitle();
    PreviewRequest requestFor(NodeId node) const;
    void request();
    void present(const Preview& preview);
    const EntryTree& tree() const { return m_model.layout()->tree(); }

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }

    const ArchiveModel& m_model;
    PreviewLoader& m_loader;
    ViewerBar* m_bar;
    PreviewView* m_preview;
    FindBar* m_find;
    ReadingOrder m_order;
    std::optional<NodeId> m_node; ///< A folder until the order has been built.
    int m_direction = 1;
    PreviewRequest m_request;
    /// The identity of the file that is shown as was asked, but for the size of a picture.
    QString m_presented;
    std::shared_ptr<const Archive> m_requestedArchive;
    bool m_hasMoreParts = false;
    QTimer m_refining;
};

} // namespace rarebit::ui
