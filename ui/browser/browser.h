#pragma once

#include "ui/browser/entry_pane.h"
#include "ui/document/archive_document.h"
#include "ui/preview/preview_loader.h"

#include <QSplitter>
#include <QTimer>

namespace rarebit::ui {

class FixedTextView;
class PreviewView;
class SidePanel;

/// An open archive: its entries, the comment below them, and the side panel.
class Browser final : public QSplitter {
    Q_OBJECT

public:
    explicit Browser(const BrowseActions& actions);
    ~Browser() override;

    /// Null for none.
    void setDocument(std::shared_ptr<ArchiveDocument> document);
    const std::shared_ptr<ArchiveDocument>& document() const { return m_document; }
    /// Whether the archive has been read, and its rows are there.
    bool isLoaded() const;
    ArchiveModel& model() const { return *m_model; }
    EntryPane& pane() const { return *m_pane; }
    EntrySelection& selection() const { return m_pane->selection(); }
    PreviewLoader& previews() { return m_previews; }
    PreviewView& sidePreview() const;
    /// The current entry; the entered folder if nothing is selected.
    NodeId describedNode() const;
    /// Empty until it has been decoded.
    const QString& comment() const { return m_commentText; }

    void saveLayout() const;

signals:
    /// The document, the rows, the selection or the comment have changed.
    void changed();

private:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void fitSidePanel();
    QWidget* makeCommentPane();
    void showDocument();
    void decodeComment(const std::shared_ptr<const Archive>& archive);
    void showComment(const QString& comment);
    void refreshSidePanel();

    std::shared_ptr<ArchiveDocument> m_document;
    std::shared_ptr<const BrowsedTree> m_shownTree;

    ArchiveModel* m_model = new ArchiveModel(this);
    EntryPane* m_pane;
    PreviewLoader m_previews;
    QAction* m_panelAction;
    QSplitter* m_stack = new QSplitter(Qt::Vertical);
    FixedTextView* m_comment;
    QWidget* m_commentPane;
    SidePanel* m_panel;
    /// As the user chose them. A narrow window gives the panel less width, and then none, unless it is asked
    /// for while the window is narrow.
    int m_panelWidth;
    bool m_wantsPanel;
    bool m_insistsOnPanel = false;
    QString m_commentText;
    LatestRequest m_commentDecoding;
    QTimer m_settle;
};

} // namespace rarebit::ui
