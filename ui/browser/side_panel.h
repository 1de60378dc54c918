#pragma once

#include "ui/common/widgets.h"
#include "ui/model/browsed_tree.h"
#include "ui/preview/preview_loader.h"

#include <QTimer>

namespace rarebit::ui {

class PreviewView;
class TextTable;

/// The current entry: its preview, its metadata and its own comment. It loads nothing while it is hidden, so
/// it can share its loader with the viewer.
class SidePanel final : public QWidget {
    Q_OBJECT

public:
    /// `view` opens the viewer.
    SidePanel(PreviewLoader& loader, QAction* view);

    /// The root stands for the archive as a whole.
    void showNode(const BrowsedTree& browsed, NodeId node);
    void clear();
    PreviewView& preview() const { return *m_preview; }

private:
    void showFile(const std::shared_ptr<const Archive>& archive, EntryId id);
    void request();
    void present(const Preview& preview);
    void forgetFile();
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    ElidedLabel* m_title = new ElidedLabel("entryTitle");
    ElidedLabel* m_caption = new ElidedLabel("previewCaption");
    QToolButton* m_enlarge;
    PreviewView* m_preview;
    TextTable* m_facts;
    FixedTextView* m_comment;
    PreviewLoader& m_loader;
    std::shared_ptr<const Archive> m_archive; ///< Null unless a file is shown.
    PreviewRequest m_request;
    QString m_presented; ///< The identity of the file whose contents are there.
    QTimer m_resizing;
};

} // namespace rarebit::ui
