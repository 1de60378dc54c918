#include "ui/browser/side_panel.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/comment_view.h"
#include "ui/dialogs/node_facts.h"
#include "ui/model/columns.h"
#include "ui/preview/preview_view.h"

#include <QTimer>

namespace rarebit::ui {

SidePanel::SidePanel()
    : m_preview(new PreviewView),
      m_facts(new TextTable("entryFacts", Tr::tr("Details"))),
      m_comment(new CommentView("entryComment")),
      m_slowNotice(new QTimer(this)) {
    setObjectName("sidePanel");
    setMinimumWidth(200);
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setAlignment(Qt::AlignCenter);
    m_facts->setFrameShape(QFrame::NoFrame);
    m_facts->viewport()->setBackgroundRole(QPalette::Window);
    m_facts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_comment->setFixedHeight(4 * fontMetrics().lineSpacing() + 10);
    m_comment->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 7, 8, 4);
    layout->addWidget(m_title);
    layout->addWidget(m_preview, 3);
    layout->addWidget(m_comment);
    layout->addWidget(m_facts, 2);

    // The last preview stays for a moment, so that paging through images does not flicker.
    m_slowNotice->setSingleShot(true);
    m_slowNotice->setInterval(150);
    connect(m_slowNotice, &QTimer::timeout, this, [this] { m_preview->showMessage(Tr::tr("Reading…")); });
    connect(&m_loader, &PreviewLoader::loaded, this, [this](const Preview& preview) {
        m_slowNotice->stop();
        m_preview->showPreview(preview);
    });
    connect(m_preview, &PreviewView::passwordRequested, this, &SidePanel::passwordRequested);
    clear();
}

void SidePanel::clear() {
    m_loader.forgetArchive();
    m_slowNotice->stop();
    m_title->clear();
    m_preview->showMessage({});
    m_facts->showFacts({});
    m_comment->hide();
}

void SidePanel::showNode(const BrowsedTree& browsed, NodeId node) {
    const EntryTree& tree = browsed.tree();
    const Entry* const entry = tree.entry(node);
    m_title->setText(
        shown(node == EntryTree::root ? fileNameOf(tree.archive().info().path) : tree.name(node)));
    m_facts->showFacts(factsOf(browsed, node));
    m_facts->setMaximumHeight(m_facts->heightOfRows());
    const QString comment = entry != nullptr
                                ? shown(tree.archive().comment(tree.node(node).entry), Layout::KeepLines)
                                : QString();
    m_comment->showText(comment);
    m_comment->setVisible(!comment.isEmpty());

    if (entry != nullptr && !tree.node(node).folder && !entry->isSymbolicLink()) {
        m_slowNotice->start();
        m_loader.request(tree.sharedArchive(), tree.node(node).entry);
        return;
    }
    m_loader.idle();
    m_slowNotice->stop();
    Totals within = browsed.totals(node);
    within.folders -= node == EntryTree::root ? 0 : 1;
    if (tree.node(node).folder)
        m_preview->showMessage(countsText(within),
                               node == EntryTree::root ? ownIcon("file-archive") : folderIcon(false));
    else
        m_preview->showMessage(shown(tree.archive().linkTarget(tree.node(node).entry)), ownIcon("link"));
}

} // namespace rarebit::ui
