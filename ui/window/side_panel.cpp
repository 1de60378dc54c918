#include "ui/window/side_panel.h"

#include "core/report/entry_facts.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/text_table.h"
#include "ui/model/columns.h"
#include "ui/preview/preview_view.h"

#include <QTimer>

namespace rarebit::ui {
namespace {

void addFact(Facts& facts, const QString& label, const QString& value) {
    if (!value.isEmpty())
        facts.append({label, value});
}

void addTime(Facts& facts, const QString& label, const std::optional<Timestamp>& time) {
    addFact(facts, label, time ? exactTimeText(*time) : QString());
}

void addEntryFacts(Facts& facts, const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    const EntryDetails& details = entry.details();
    addFact(facts, coreText(typeLabel(entry.type)), shown(archive.linkTarget(id)));
    addTime(facts, columnTitle(Column::Modified), entry.modified());
    addTime(facts, coreText("Created"), details.created);
    addTime(facts, Tr::tr("Accessed"), details.accessed);
    if (entry.hasContents()) {
        addFact(facts, columnTitle(Column::Method),
                coreText(methodLabel(entry)) +
                    (entry.codec == Codec::Stored ? "" : " · " + sizeText(entry.dictionarySize())));
        addFact(facts, entry.checksum().kindName(), QString::fromStdString(entry.checksum().toHex()));
        addFact(facts, coreText("Encryption"), cipherName(entry.cipher));
    }
    addFact(facts, columnTitle(Column::Attributes),
            QString::fromStdString(attributesText(entry)) + " · " + hostName(entry.host) +
                (details.hasAcl ? " · ACL" : ""));
    addFact(facts, columnTitle(Column::Owner), shown(ownerText(entry)));
    if (archive.info().flags.volume)
        addFact(facts, coreText("Volumes"),
                countText(entry.volume + 1U) + (entry.isSplit() && details.parts.size() > 1
                                                    ? "–" + countText(details.parts.back().volume + 1)
                                                    : ""));
    for (const NtfsStream& stream :
         std::span(details.streams).first(std::min<size_t>(details.streams.size(), 100)))
        addFact(facts, Tr::tr("NTFS stream"), shown(stream.name) + " (" + sizeText(stream.size) + ')');
}

Facts factsOf(const BrowsedTree& browsed, NodeId node) {
    const EntryTree& tree = browsed.tree();
    const Totals totals = browsed.totals(node);
    const Entry* const entry = tree.entry(node);
    Facts facts;
    if (entry == nullptr || !entry->isSymbolicLink()) {
        addFact(facts, columnTitle(Column::Size),
                entry == nullptr || entry->sizeKnown ? exactSizeText(totals.size) : "?");
        addFact(facts, columnTitle(Column::Packed), exactSizeText(totals.packedSize));
    }
    if (entry != nullptr)
        addEntryFacts(facts, tree.archive(), tree.node(node).entry);
    if (node == EntryTree::root)
        addFact(facts, coreText("Format"), containerName(tree.archive().info().container));
    return facts;
}

} // namespace

SidePanel::SidePanel()
    : m_preview(new PreviewView),
      m_facts(new TextTable("entryFacts", Tr::tr("Details"))),
      m_comment(new FixedTextView("entryComment", Tr::tr("Comment"))),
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
