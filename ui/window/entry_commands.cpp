#include "ui/window/entry_commands.h"

#include "ui/browser/browser.h"
#include "ui/common/file_types.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/launch.h"
#include "ui/dialogs/extract_dialog.h"
#include "ui/dialogs/properties_dialog.h"
#include "ui/flows/batch.h"
#include "ui/flows/drag_out.h"
#include "ui/flows/open_entry.h"
#include "ui/preview/preview_view.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/hand_out_task.h"
#include "ui/tasks/unlock_task.h"
#include "ui/viewer/viewer.h"
#include "ui/window/banner.h"
#include "ui/window/banner_messages.h"
#include "ui/window/open_with_menu.h"
#include "ui/window/viewer_mode.h"

#include <QClipboard>
#include <QDrag>
#include <QGuiApplication>

namespace rarebit::ui {

QString summaryOf(const Browser& browser, const Selection& selection) {
    Totals totals;
    for (const NodeId node : selection.roots)
        totals += browser.model().layout()->browsed().totals(node);
    return countsText(totals) + " · " + sizeText(totals.size);
}

EntryCommands::EntryCommands(QWidget& window, const Actions& actions, Browser& browser, TaskQueue& queue,
                             Banner& notice, ViewerMode& viewerMode)
    : QObject(&window),
      m_actions(actions),
      m_browser(browser),
      m_queue(queue),
      m_notice(notice),
      m_viewerMode(viewerMode) {
    EntryPane* const pane = &browser.pane();
    connect(&pane->gestures(), &EntryGestures::openRequested, this, &EntryCommands::activate);
    connect(&pane->gestures(), &EntryGestures::dragRequested, this, &EntryCommands::drag);
    connect(&pane->gestures(), &EntryGestures::menuRequested, this,
            [this](QPoint point) { m_actions.contextMenu->popup(point); });
    connect(pane, &EntryPane::expandedOnlyPart, this, [this] {
        m_notice.showMessage(
            Banner::Tone::Neutral,
            Tr::tr("There are too many entries to expand every folder. All Files lists them."));
    });
    connect(&pane->grid().thumbnailer(), &Thumbnailer::locked, this, [this](EntryId id) {
        m_notice.showMessage(Banner::Tone::Neutral, Tr::tr("The pictures are encrypted."));
        offerPassword(m_notice, m_browser.document(), m_browser.model().layout()->browsed().sharedTree(), id,
                      m_queue);
    });
    connect(actions.openEntry, &QAction::triggered, this, [this] { openCurrent(std::nullopt); });
    connectOpenWithMenu(
        *actions.openWithMenu, [this] { return typeOfCurrent(); },
        [this](const OtherProgram& program) { openCurrent(program); });
    connect(actions.extractTo, &QAction::triggered, this,
            [this] { extractTo(m_browser.selection().entries()); });
    connect(actions.properties, &QAction::triggered, this, [this] { showProperties(EntryTree::root); });
    connect(actions.entryProperties, &QAction::triggered, this,
            [this] { showProperties(m_browser.describedNode()); });
    connect(actions.showAsFolder, &QAction::triggered, this, &EntryCommands::showAsFolder);
    connect(actions.copy, &QAction::triggered, this, &EntryCommands::copy);
    connect(actions.copyPath, &QAction::triggered, this, &EntryCommands::copyPaths);
    connect(actions.selectAll, &QAction::triggered, pane, [pane] { pane->view().selectAll(); });
    for (const PreviewView* preview : {&browser.sidePreview(), &viewerMode.viewer().preview()}) {
        connect(preview, &PreviewView::passwordRequested, this, &EntryCommands::unlock);
        connect(preview, &PreviewView::programRequested, this, &EntryCommands::openCurrent);
    }
}

/// A search's hit, and a picture among thumbnails, are opened to be looked at.
void EntryCommands::activate(NodeId node) {
    const RowLayout& layout = *m_browser.model().layout();
    EntryPane& pane = m_browser.pane();
    if (layout.tree().node(node).folder)
        pane.enter(node);
    else if (layout.hitOf(node) != nullptr ||
             (pane.grid().isVisible() && isPictureName(layout.tree().name(node))))
        m_viewerMode.enter(node);
    else
        openEntry(m_queue, m_browser.document(), layout.browsed().sharedTree(), node);
}

void EntryCommands::openCurrent(const std::optional<OtherProgram>& program) {
    if (const NodeId node = m_browser.describedNode(); m_browser.model().layout())
        openEntry(m_queue, m_browser.document(), m_browser.model().layout()->browsed().sharedTree(), node,
                  program);
}

QString EntryCommands::typeOfCurrent() const {
    if (!m_browser.model().layout())
        return {};
    const EntryTree& tree = m_browser.model().layout()->tree();
    const NodeId node = m_browser.describedNode();
    const QMimeType seen = m_browser.previews().knownTypeOf(tree.archive(), tree.node(node).entry);
    return (seen.isValid() ? seen : typeByName(tree.name(node))).name();
}

/// On a worker, since there may be a million.
void EntryCommands::copyPaths() {
    runInBackground(
        this,
        [selection = m_browser.selection().entries()] {
            QStringList paths;
            for (const NodeId node : selection.roots)
                paths << shown(selection.tree->path(node));
            return paths.join('\n');
        },
        [](const Outcome<QString>& paths) { QGuiApplication::clipboard()->setText(paths.value); });
}

void EntryCommands::extractTo(const Selection& selection) {
    if (!m_browser.isLoaded())
        return;
    const std::shared_ptr<ArchiveDocument> document = m_browser.document();
    const bool hasSelection =
        !selection.roots.empty() && selection.tree == m_browser.model().layout()->browsed().sharedTree();
    auto* dialog = new ExtractDialog(m_queue.window(),
                                     {{{{document->path()}, document->reading()->archive().info().name()}},
                                      document->reading()->writableHome,
                                      hasSelection ? summaryOf(m_browser, selection) : QString(),
                                      true,
                                      document->reading()->isInner()});
    connect(dialog, &ExtractDialog::chosen, this,
            [=, this](const ExtractRequest& request, bool selectionOnly) {
                Batch::run(m_queue, std::make_unique<ExtractTask>(
                                        document, selectionOnly ? selection : Selection(), request));
            });
    dialog->open();
}

void EntryCommands::showProperties(NodeId node) {
    const std::shared_ptr<const RowLayout> layout = m_browser.model().layout();
    if (node != EntryTree::root) {
        makeEntryProperties(m_queue.window(), layout->browsed(), node)->show();
        return;
    }
    runInBackground(
        this, [layout] { return propertiesOf(layout->tree().archive()); },
        [this, layout](const auto& properties) {
            makeArchiveProperties(m_queue.window(), layout->browsed(), properties.value)->show();
        });
}

void EntryCommands::showAsFolder() {
    const auto open = [this](const Paths& paths) {
        if (paths.empty())
            return;
        openWithDefaultProgram(m_queue.window(), fileUrl(paths.front()), shown(fileNameOf(paths.front())));
        m_notice.showMessage(Banner::Tone::Neutral,
                             Tr::tr("The folder is read-only, and is there until you quit Rarebit."));
    };
    Batch::run(m_queue, std::make_unique<HandOutTask>(m_queue.window(), m_browser.document(), Selection(),
                                                      HandOut::Purpose::Folder, open));
}

void EntryCommands::copy() {
    const Selection selection = m_browser.selection().entries();
    if (selection.roots.empty())
        return;
    const auto putOnClipboard = [this](const Paths& paths) {
        if (paths.empty())
            return;
        QGuiApplication::clipboard()->setMimeData(makeFileClipboardData(paths));
        m_notice.showMessage(Banner::Tone::Good,
                             Tr::tr("Copied. Paste into a file manager before you quit Rarebit."));
    };
    Batch::run(m_queue, std::make_unique<HandOutTask>(m_queue.window(), m_browser.document(), selection,
                                                      HandOut::Purpose::Copy, putOnClipboard));
}

void EntryCommands::drag() {
    const Selection selection = m_browser.selection().entries();
    if (selection.roots.empty())
        return;
    // Until now, the last drag's target could still ask for its files.
    delete m_lastDrag;
    m_lastDrag = new DragOut(m_queue, m_browser.document(), selection);
    connect(m_lastDrag, &DragOut::unserved, this, [this, selection](const QString& reason) {
        m_notice.showMessage(Banner::Tone::Warning, Tr::tr("The drop did not work.") + ' ' + reason);
        m_notice.addButton(m_actions.extractTo->text(), "extractInstead", [this, selection] {
            m_notice.hide();
            extractTo(selection);
        });
    });
    auto* gesture = new QDrag(&m_browser.pane().view());
    gesture->setMimeData(m_lastDrag->makeMimeData());
    const QIcon icon =
        m_browser.model().indexOf(selection.roots.front()).data(Qt::DecorationRole).value<QIcon>();
    gesture->setPixmap(icon.pixmap(QSize(32, 32), m_browser.devicePixelRatioF()));
    const QPointer<DragOut> session = m_lastDrag;
    const bool dropped = gesture->exec(Qt::CopyAction) != Qt::IgnoreAction;
    if (session)
        session->dragEnded(dropped);
}

void EntryCommands::unlock() {
    if (const std::optional<NodeId> node = m_browser.selection().currentNode())
        Batch::run(m_queue, std::make_unique<UnlockTask>(
                                m_browser.document(),
                                Selection{m_browser.model().layout()->browsed().sharedTree(), {*node}}));
}

} // namespace rarebit::ui
