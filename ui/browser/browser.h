#pragma once

#include "ui/browser/archive_view.h"
#include "ui/document/archive_document.h"

#include <QSplitter>
#include <QTimer>

namespace rarebit::ui {

class FixedTextView;
class SidePanel;

/// An open archive: the tree, the comment below it, and the side panel.
class Browser final : public QSplitter {
    Q_OBJECT

public:
    Browser();

    /// Null for none.
    void setDocument(std::shared_ptr<ArchiveDocument> document);
    const std::shared_ptr<ArchiveDocument>& document() const { return m_document; }
    /// Whether the archive has been read, and its rows are there.
    bool isLoaded() const;
    ArchiveModel& model() const { return *m_model; }
    ArchiveView& view() const { return *m_view; }
    /// The current entry; the root if nothing is selected.
    NodeId describedNode() const;
    /// Empty until it has been decoded.
    const QString& comment() const { return m_commentText; }

    void setSidePanelVisible(bool visible);
    void saveLayout() const;

signals:
    /// The document, the rows, the selection or the comment have changed.
    void changed();
    void passwordRequested();

private:
    void resizeEvent(QResizeEvent* event) override;
    QWidget* makeCommentPane();
    void showDocument();
    void decodeComment(const std::shared_ptr<const Archive>& archive);
    void showComment(const QString& comment);
    void refreshSidePanel();

    std::shared_ptr<ArchiveDocument> m_document;
    std::shared_ptr<const BrowsedTree> m_shownTree;

    ArchiveModel* m_model = new ArchiveModel(this);
    ArchiveView* m_view = new ArchiveView(*m_model);
    QSplitter* m_stack = new QSplitter(Qt::Vertical);
    FixedTextView* m_comment;
    QWidget* m_commentPane;
    SidePanel* m_panel;
    int m_panelWidth; ///< As the user chose it; a narrow window gives it less.
    QString m_commentText;
    LatestRequest m_commentDecoding;
    QTimer m_settle;
};

} // namespace rarebit::ui
