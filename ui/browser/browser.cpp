#include "ui/browser/browser.h"

#include "ui/browser/column_header.h"
#include "ui/browser/side_panel.h"
#include "ui/common/icons.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/dialogs/comment_view.h"

#include <QToolButton>

namespace rarebit::ui {

namespace {
constexpr int columnsForEntries = 72;
}

Browser::Browser(const BrowseActions& actions)
    : m_pane(new EntryPane(*m_model, actions)),
      m_panelAction(actions.sidePanel),
      m_comment(new CommentView("archiveComment")),
      m_commentPane(makeCommentPane()),
      m_panel(new SidePanel(m_previews, actions.view)),
      m_panelWidth(settings::sidePanelWidth.get()),
      m_wantsPanel(settings::sidePanel.get()) {
    m_stack->addWidget(m_pane);
    m_stack->addWidget(m_commentPane);
    addWidget(m_stack);
    addWidget(m_panel);
    for (QSplitter* splitter : {m_stack, static_cast<QSplitter*>(this)}) {
        splitter->setChildrenCollapsible(false);
        splitter->setStretchFactor(0, 1);
    }
    connect(this, &QSplitter::splitterMoved, this, [this] { m_panelWidth = m_panel->width(); });
    // No focus proxy: Qt would take all of this for one control, and Tab would leave it at once.
    m_panel->setVisible(m_wantsPanel);
    m_panelAction->setChecked(m_wantsPanel);
    connect(m_panelAction, &QAction::triggered, this, [this](bool wanted) {
        m_wantsPanel = wanted;
        m_insistsOnPanel = wanted;
        settings::sidePanel.set(wanted);
        fitSidePanel();
    });

    // One key press can change rows, selection and current entry; they are looked at once, afterwards.
    m_settle.setSingleShot(true);
    connect(&m_settle, &QTimer::timeout, this, [this] {
        refreshSidePanel();
        emit changed();
    });
    connect(&selection(), &EntrySelection::settled, &m_settle, qOverload<>(&QTimer::start));
    connect(m_pane, &EntryPane::moved, &m_settle, qOverload<>(&QTimer::start));
}

/// The panel uses the loader up to its last moment.
Browser::~Browser() {
    delete m_panel;
}

PreviewView& Browser::sidePreview() const {
    return m_panel->preview();
}

void Browser::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    fitSidePanel();
}

void Browser::showEvent(QShowEvent* /*event*/) {
    m_settle.start();
}

void Browser::fitSidePanel() {
    const int spare = width() - columnsForEntries * fontMetrics().horizontalAdvance('0');
    const bool hasRoom = spare >= m_panel->minimumWidth();
    m_insistsOnPanel = m_insistsOnPanel && !hasRoom;
    const bool shows = m_wantsPanel && (hasRoom || m_insistsOnPanel);
    if (m_panel->isHidden() == shows) {
        m_panel->setVisible(shows);
        m_settle.start();
    }
    m_panelAction->setChecked(shows);
    const int panel = std::max(m_panel->minimumWidth(), std::min(m_panelWidth, spare));
    setSizes({width() - handleWidth() - panel, panel});
}

QWidget* Browser::makeCommentPane() {
    auto* pane = new QWidget;
    pane->setObjectName("commentPane");
    auto* close = new QToolButton;
    close->setIcon(ownIcon("close"));
    close->setText(Tr::tr("Dismiss"));
    close->setToolTip(close->text());
    close->setAutoRaise(true);
    connect(close, &QToolButton::clicked, pane, &QWidget::hide);
    auto* title = new QHBoxLayout;
    title->setContentsMargins(8, 0, 0, 2);
    title->setSpacing(6);
    title->addWidget(makeIconLabel(ownIcon("comment"), 16));
    title->addWidget(makeLabel(Tr::tr("Comment")), 1);
    title->addWidget(close);
    m_comment->setFrameShape(QFrame::NoFrame);
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(title);
    layout->addWidget(m_comment);
    pane->hide();
    return pane;
}

void Browser::setDocument(std::shared_ptr<ArchiveDocument> document) {
    if (m_document)
        m_document->disconnect(this);
    m_document = std::move(document);
    if (m_document) {
        connect(m_document.get(), &ArchiveDocument::changed, this, &Browser::showDocument);
        connect(m_document.get(), &ArchiveDocument::snapshotTaken, this, [this](const auto& snapshot) {
            m_model->setArchive(snapshot);
            decodeComment(snapshot);
        });
    }
    m_shownTree.reset();
    m_panel->clear();
    m_previews.forgetArchive();
    m_model->setTest(nullptr);
    m_model->setArchive(nullptr);
    m_pane->start(m_document ? m_document->name() : QString());
    decodeComment(nullptr);
    emit changed();
}

void Browser::showDocument() {
    const std::shared_ptr<const Reading>& reading = m_document->reading();
    if (!reading) {
        m_model->setArchive(nullptr);
    } else if (std::exchange(m_shownTree, reading->browsed) != m_shownTree) {
        m_model->setTree(m_shownTree);
        decodeComment(m_shownTree->tree().sharedArchive());
    }
    m_model->setTest(m_document->lastTest());
    emit changed();
}

bool Browser::isLoaded() const {
    return m_shownTree && m_model->layout() && m_model->layout()->tree().archive().info().complete;
}

void Browser::decodeComment(const std::shared_ptr<const Archive>& archive) {
    if (archive && !archive->info().comment.bytes.empty()) {
        m_commentDecoding.start(
            this, [archive](const JobControl&) { return shown(archive->comment(), Layout::KeepLines); },
            [this](const Outcome<QString>& outcome) { showComment(outcome.value); });
    } else {
        m_commentDecoding.cancel();
        showComment({});
    }
}

void Browser::showComment(const QString& comment) {
    if (std::exchange(m_commentText, comment) == comment)
        return;
    m_comment->showText(comment);
    m_commentPane->setVisible(!comment.trimmed().isEmpty());
    const int wanted = (m_comment->blockCount() + 3) * m_comment->fontMetrics().lineSpacing();
    const int given = std::min(wanted, height() * 2 / 5);
    m_stack->setSizes({height() - given, given});
    m_settle.start();
}

void Browser::refreshSidePanel() {
    if (!m_model->layout() || !m_panel->isVisible())
        m_panel->clear();
    else
        m_panel->showNode(m_model->layout()->browsed(), describedNode());
}

NodeId Browser::describedNode() const {
    return selection().hasSelection() ? selection().currentNode().value_or(m_pane->folder())
                                      : m_pane->folder();
}

void Browser::saveLayout() const {
    m_pane->tree().columns().saveColumns();
    settings::sidePanelWidth.set(m_panelWidth);
}

} // namespace rarebit::ui
