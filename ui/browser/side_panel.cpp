#include "ui/browser/side_panel.h"

#include "ui/common/file_types.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/comment_view.h"
#include "ui/dialogs/node_facts.h"
#include "ui/model/columns.h"
#include "ui/preview/preview_view.h"

namespace rarebit::ui {
namespace {

constexpr u64 previewedBytes = 128 * KiB;

/// For the longest label beside the longest of the usual values.
int widthForFacts(const QFontMetrics& metrics) {
    int label = 0;
    for (const Column column :
         {Column::Size, Column::Packed, Column::Modified, Column::Method, Column::Attributes})
        label = std::max(label, metrics.horizontalAdvance(columnTitle(column)));
    return label + metrics.horizontalAdvance("000000") +
           std::max(metrics.horizontalAdvance(exactSizeText(888'888'888)),
                    metrics.horizontalAdvance(exactTimeText({1'703'800'000, 888'888'888, true})));
}

} // namespace

SidePanel::SidePanel(PreviewLoader& loader, QAction* view)
    : m_enlarge(makeToolButton(view)),
      m_preview(new PreviewView),
      m_facts(new TextTable("entryFacts", Tr::tr("Details"))),
      m_comment(new CommentView("entryComment")),
      m_loader(loader) {
    setObjectName("sidePanel");
    setMinimumWidth(widthForFacts(fontMetrics()));
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setAlignment(Qt::AlignCenter);
    m_caption->setAlignment(Qt::AlignCenter);
    subdue(m_caption);
    m_facts->setFrameShape(QFrame::NoFrame);
    m_facts->viewport()->setBackgroundRole(QPalette::Window);
    m_facts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_comment->setFixedHeight(4 * fontMetrics().lineSpacing() + 10);
    m_comment->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    QSizePolicy keepsRoom = m_enlarge->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_enlarge->setSizePolicy(keepsRoom);

    auto* heading = new QHBoxLayout;
    heading->addSpacing(m_enlarge->sizeHint().width());
    heading->addWidget(m_title, 1);
    heading->addWidget(m_enlarge);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 8, 4);
    layout->setSpacing(4);
    layout->addLayout(heading);
    layout->addWidget(m_preview, 3);
    layout->addWidget(m_caption);
    layout->addWidget(m_comment);
    layout->addWidget(m_facts, 2);

    m_resizing.setSingleShot(true);
    m_resizing.setInterval(150);
    connect(&m_resizing, &QTimer::timeout, this, [this] {
        if (m_archive && m_preview->image().isVisible() &&
            m_request.bound != m_preview->image().wantedBound())
            request();
    });
    connect(m_preview, &QStackedWidget::currentChanged, m_caption, &QLabel::clear);
    connect(&m_loader, &PreviewLoader::loaded, this, &SidePanel::present);
    connect(&m_preview->image(), &ImageView::doubleClicked, view, &QAction::trigger);
    connect(m_preview, &PreviewView::bytesRequested, this, [this] {
        m_request.asBytes = true;
        request();
    });
    clear();
}

void SidePanel::forgetFile() {
    if (std::exchange(m_archive, nullptr))
        m_loader.idle();
    m_presented.clear();
    m_caption->clear();
}

void SidePanel::clear() {
    forgetFile();
    m_title->clear();
    m_enlarge->hide();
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
    const bool isFile = tree.isFile(node);
    m_enlarge->setVisible(isFile);
    if (isFile) {
        layout()->activate(); // The facts decide how much room the picture has.
        showFile(tree.sharedArchive(), tree.node(node).entry);
        return;
    }
    forgetFile();
    if (tree.node(node).folder)
        m_preview->showMessage(countsText(browsed.totalsWithin(node)),
                               node == EntryTree::root ? ownIcon("file-archive") : folderIcon(false));
    else
        m_preview->showMessage(shown(tree.archive().linkTarget(tree.node(node).entry)), ownIcon("link"));
}

void SidePanel::showFile(const std::shared_ptr<const Archive>& archive, EntryId id) {
    const bool isThere =
        m_presented == identityOf(*archive, id) && (archive != m_archive || id == m_request.entry);
    m_archive = archive;
    m_request.entry = id;
    if (isThere)
        return;
    m_presented.clear();
    m_request = {.entry = id, .mostBytes = previewedBytes};
    m_preview->awaitPreview();
    request();
}

void SidePanel::request() {
    m_request.bound = m_preview->image().wantedBound();
    m_loader.request(m_archive, {{m_request}});
}

void SidePanel::present(const Preview& preview) {
    if (!m_archive)
        return;
    const bool failed = preview.error || preview.kind == Preview::Kind::FailedImage;
    m_presented = failed ? QString() : identityOf(*m_archive, m_request.entry);
    m_preview->showPreview(preview, m_archive->path(m_request.entry));
    QString caption = captionOf(preview);
    if (!caption.isEmpty() && !preview.reachesEnd)
        caption += " · " + Tr::tr("first %1").arg(sizeText(preview.shown.size));
    m_caption->setText(caption);
    m_resizing.start();
}

void SidePanel::resizeEvent(QResizeEvent* /*event*/) {
    m_resizing.start();
}

void SidePanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        clear();
}

} // namespace rarebit::ui
