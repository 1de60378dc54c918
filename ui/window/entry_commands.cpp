#include "ui/window/entry_commands.h"

#include "ui/browser/browser.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/launch.h"
#include "ui/dialogs/extract_dialog.h"
#include "ui/dialogs/properties_dialog.h"
#include "ui/flows/drag_out.h"
#include "ui/flows/open_entry.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/hand_out_task.h"
#include "ui/tasks/unlock_task.h"
#include "ui/window/banner.h"

#include <QClipboard>
#include <QDrag>
#include <QGuiApplication>
#include <QKeyEvent>

namespace rarebit::ui {

QString summaryOf(const Browser& browser, const Selection& selection) {
    Totals totals;
    for (const NodeId node : selection.roots)
        totals += browser.model().layout()->browsed().totals(node);
    return countsText(totals) + " · " + sizeText(totals.size);
}

EntryCommands::EntryCommands(QWidget& window, const Actions& actions, Browser& browser, Workbench& workbench,
                             Banner& notice)
    : QObject(&window), m_actions(actions), m_browser(browser), m_workbench(workbench), m_notice(notice) {
    ArchiveView* const view = &browser.view();
    connect(view, &ArchiveView::openRequested, this, &EntryCommands::activate);
    connect(view, &ArchiveView::dragRequested, this, &EntryCommands::drag);
    connect(view, &QWidget::customContextMenuRequested, this, [this, view](const QPoint& point) {
        m_actions.contextMenu->popup(view->viewport()->mapToGlobal(point));
    });
    connect(actions.openEntry, &QAction::triggered, this, [this, view] { activate(view->currentIndex()); });
    connect(actions.extractTo, &QAction::triggered, this, [this, view] { extractTo(view->selection()); });
    connect(actions.properties, &QAction::triggered, this, [this] { showProperties(EntryTree::root); });
    connect(actions.entryProperties, &QAction::triggered, this,
            [this] { showProperties(m_browser.describedNode()); });
    connect(actions.showAsFolder, &QAction::triggered, this, &EntryCommands::showAsFolder);
    connect(actions.copy, &QAction::triggered, this, &EntryCommands::copy);
    connect(actions.selectAll, &QAction::triggered, view, &ArchiveView::selectAll);
    connect(&browser, &Browser::passwordRequested, this, &EntryCommands::unlock);
    connectSearch();
}

void EntryCommands::connectSearch() {
    QLineEdit* const search = m_actions.search;
    connect(search, &QLineEdit::textChanged, &m_browser.model(), &ArchiveModel::setSearch);
    connect(m_actions.find, &QAction::triggered, search, [search] {
        search->setFocus();
        search->selectAll();
    });
    search->installEventFilter(this);
}

bool EntryCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Escape && key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    ArchiveView& view = m_browser.view();
    if (key == Qt::Key_Escape)
        m_actions.search->clear();
    else if (!view.selectionModel()->hasSelection())
        view.setCurrentIndex(m_browser.model().index(0, 0, {}));
    view.setFocus();
    return true;
}

void EntryCommands::activate(const QModelIndex& index) {
    if (!index.isValid())
        return;
    const RowLayout& layout = *m_browser.model().layout();
    const NodeId node = ArchiveModel::nodeAt(index);
    if (!layout.tree().node(node).folder) {
        openEntry(m_workbench, m_browser.document(), layout.browsed().sharedTree(), node);
    } else if (layout.isSearch()) {
        m_browser.view().revealAfterSearch(node);
        m_actions.search->clear();
    }
}

void EntryCommands::extractTo(const Selection& selection) {
    if (!m_browser.isLoaded())
        return;
    const std::shared_ptr<ArchiveDocument> document = m_browser.document();
    const bool hasSelection =
        !selection.roots.empty() && selection.tree == m_browser.model().layout()->browsed().sharedTree();
    auto* dialog =
        new ExtractDialog(m_workbench.window(), {{document->path()},
                                                 document->reading()->writableHome,
                                                 hasSelection ? summaryOf(m_browser, selection) : QString(),
                                                 true,
                                                 document->reading()->isInner()});
    connect(
        dialog, &ExtractDialog::chosen, this, [=, this](const ExtractRequest& request, bool selectionOnly) {
            m_workbench.run(
                std::make_unique<ExtractTask>(document, selectionOnly ? selection : Selection(), request));
        });
    dialog->open();
}

void EntryCommands::showProperties(NodeId node) {
    const std::shared_ptr<const RowLayout> layout = m_browser.model().layout();
    if (node != EntryTree::root) {
        makeEntryProperties(m_workbench.window(), layout->browsed(), node)->show();
        return;
    }
    runInBackground(
        this, [layout] { return propertiesOf(layout->tree().archive()); },
        [this, layout](const auto& properties) {
            makeArchiveProperties(m_workbench.window(), layout->browsed(), properties.value)->show();
        });
}

void EntryCommands::showAsFolder() {
    const auto open = [this](const Paths& paths) {
        if (paths.empty())
            return;
        openWithDefaultProgram(m_workbench.window(), fileUrl(paths.front()),
                               shown(fileNameOf(paths.front())));
        m_notice.showMessage(Banner::Tone::Neutral,
                             Tr::tr("The folder is read-only, and is there until you quit Rarebit."));
    };
    m_workbench.run(std::make_unique<HandOutTask>(m_workbench, m_browser.document(), Selection(),
                                                  HandOutTask::Purpose::Folder, open));
}

void EntryCommands::copy() {
    const Selection selection = m_browser.view().selection();
    if (selection.roots.empty())
        return;
    const auto putOnClipboard = [this](const Paths& paths) {
        if (paths.empty())
            return;
        QGuiApplication::clipboard()->setMimeData(makeFileClipboardData(paths));
        m_notice.showMessage(Banner::Tone::Good,
                             Tr::tr("Copied. Paste into a file manager before you quit Rarebit."));
    };
    m_workbench.run(std::make_unique<HandOutTask>(m_workbench, m_browser.document(), selection,
                                                  HandOutTask::Purpose::Copy, putOnClipboard));
}

void EntryCommands::drag() {
    const Selection selection = m_browser.view().selection();
    if (selection.roots.empty())
        return;
    // Until now, the last drag's target could still ask for its files.
    delete m_lastDrag;
    m_lastDrag = new DragOut(m_workbench, m_browser.document(), selection);
    connect(m_lastDrag, &DragOut::unserved, this, [this, selection](const QString& reason) {
        m_notice.showMessage(Banner::Tone::Warning, Tr::tr("The drop did not work.") + ' ' + reason);
        m_notice.addButton(m_actions.extractTo->text(), "extractInstead", [this, selection] {
            m_notice.hide();
            extractTo(selection);
        });
    });
    auto* gesture = new QDrag(&m_browser.view());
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
    if (const std::optional<NodeId> node = m_browser.view().currentNode())
        m_workbench.run(std::make_unique<UnlockTask>(
            m_browser.document(), Selection{m_browser.model().layout()->browsed().sharedTree(), {*node}}));
}

} // namespace rarebit::ui
