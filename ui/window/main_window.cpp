#include "ui/window/main_window.h"

#include "ui/browser/browser.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/shares.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/help_dialogs.h"
#include "ui/dialogs/info_dialogs.h"
#include "ui/dialogs/preferences_dialog.h"
#include "ui/dialogs/question_dialogs.h"
#include "ui/flows/batch.h"
#include "ui/serving/view_host.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/open_task.h"
#include "ui/tasks/repair_task.h"
#include "ui/tasks/test_task.h"
#include "ui/viewer/viewer.h"
#include "ui/viewer/viewer_bar.h"
#include "ui/window/banner.h"
#include "ui/window/banner_messages.h"
#include "ui/window/dropped_archives.h"
#include "ui/window/entry_commands.h"
#include "ui/window/search_commands.h"
#include "ui/window/view_menus.h"
#include "ui/window/viewer_mode.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>

namespace rarebit::ui {
namespace {

QList<QPointer<MainWindow>> mainWindows() {
    QList<QPointer<MainWindow>> windows;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = qobject_cast<MainWindow*>(widget); window != nullptr && window->isVisible())
            windows << window;
    }
    return windows;
}

} // namespace

MainWindow::MainWindow()
    : m_problemBanner(new Banner("problemBanner")),
      m_notice(new Banner("noticeBanner")),
      m_unsearched(new Banner("unsearchedBanner")),
      m_offer(new Banner("offerBanner")),
      m_pages(new QStackedWidget),
      m_welcome(new WelcomePage),
      m_browser(new Browser(m_actions)),
      m_viewerMode(new ViewerMode(*this, *m_pages, m_actions, *m_browser)),
      m_search(new SearchCommands(*this, m_actions, *m_browser, m_queue, *m_unsearched)),
      m_status(new ElidedLabel("status")),
      m_scanning(new QProgressBar) {
    setAcceptDrops(true);
    layOut();
    connectActions();
    connectTasks();
    connectViewMenus(m_actions, *m_browser, [this] { reopenInNewLanguage(); });
    new EntryCommands(*this, m_actions, *m_browser, m_queue, *m_notice, *m_viewerMode);
    updateState();
    QTimer::singleShot(1000, m_offer, [this] { offerToBeDefault(*m_offer); });
}

MainWindow* MainWindow::openNew(const Paths& paths) {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->open(paths);
    window->show();
    return window;
}

void MainWindow::layOut() {
    m_pages->addWidget(m_welcome);
    m_pages->addWidget(m_browser);
    auto* central = new QWidget;
    auto* layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_pages, 1);
    // Below the rows, which would otherwise move away under the pointer.
    for (Banner* banner : {m_offer, m_problemBanner, m_unsearched, m_notice})
        layout->addWidget(banner);
    setCentralWidget(central);

    m_scanning->setRange(0, 0);
    m_scanning->setFixedSize(110, 10);
    m_scanning->setAccessibleName(Tr::tr("Reading…"));
    m_status->setContentsMargins(6, 0, 0, 0);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(m_scanning);
    m_welcome->setFocus();
    if (!restoreGeometry(settings::geometry.get()))
        resize(QSize(1020, 640).boundedTo(screen()->availableSize() * 0.95));
}

void MainWindow::connectActions() {
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    const auto runOn = [&](QAction* action, auto makeTask) {
        on(action, [this, makeTask] { Batch::run(m_queue, makeTask(m_browser->document())); });
    };
    runOn(m_actions.reload, [](const auto& document) { return std::make_unique<OpenTask>(document); });
    runOn(m_actions.extractHere, [](const auto& document) {
        return std::make_unique<ExtractTask>(document, Selection(), ExtractRequest());
    });
    runOn(m_actions.test, [](const auto& document) { return std::make_unique<TestTask>(document); });
    runOn(m_actions.repair, [](const auto& document) { return std::make_unique<RepairTask>(document); });
    on(m_actions.open, &MainWindow::chooseAndOpen);
    on(m_actions.comment,
       [this] { makeCommentDialog(this, m_browser->document()->name(), m_browser->comment())->show(); });
    on(m_actions.preferences, [this] { (new PreferencesDialog(this))->open(); });
    on(m_actions.close, &QWidget::close);
    on(m_actions.quit, &MainWindow::quit);
    on(m_actions.guide, [this] { makeGuideDialog(this)->show(); });
    on(m_actions.keys, &MainWindow::showKeys);
    on(m_actions.about, [this] { makeAboutDialog(this)->open(); });
    connect(m_actions.recentMenu, &QMenu::aboutToShow, this, &MainWindow::fillRecentMenu);
    connect(m_viewerMode, &ViewerMode::changed, this, &MainWindow::updateState);
    connect(m_search, &SearchCommands::progressed, this, [this] { m_status->setText(statusText()); });
    connect(m_welcome, &WelcomePage::openRequested, this, &MainWindow::chooseAndOpen);
    connect(m_welcome, &WelcomePage::recentChosen, this,
            [this](const std::string& path) { QTimer::singleShot(0, this, [this, path] { open({path}); }); });
    connect(m_browser, &Browser::changed, this, &MainWindow::updateState);
    connect(&m_browser->model(), &ArchiveModel::failed, this, [this](const Error& error) {
        m_problemBanner->showMessage(Banner::Tone::Warning, describe(error));
    });
}

void MainWindow::connectTasks() {
    connect(&m_queue, &TaskQueue::workSubmitted, m_notice, &QWidget::hide);
    connect(&ViewHost::instance(), &ViewHost::readersFailed, this,
            [this](QWidget* window, const TaskOutcome& outcome) {
                if (window == this)
                    showNotice(*m_notice, outcome);
            });
    connect(&m_queue, &TaskQueue::noticed, this,
            [this](const TaskOutcome& outcome) { showNotice(*m_notice, outcome); });
    connect(&m_queue, &TaskQueue::openRequested, this, [](const std::string& path) { openNew({path}); });
    connect(
        &m_queue, &TaskQueue::closeRequested, this,
        [this] {
            if (!m_queue.isWorking())
                close();
        },
        Qt::QueuedConnection);
}

void MainWindow::fillRecentMenu() {
    QMenu& menu = *m_actions.recentMenu;
    menu.clear();
    for (const std::string& path : settings::recentArchives.get())
        menu.addAction(withoutMnemonics(fontMetrics().elidedText(shown(path), Qt::ElideMiddle, 520)), this,
                       [this, path] { open({path}); });
    menu.addSeparator();
    menu.addAction(Tr::tr("&Clear the List"), this,
                   [this] {
                       settings::recentArchives.stored.set({});
                       tellIfSettingsAreNotSaved(this);
                   })
        ->setEnabled(menu.actions().size() > 2);
}

void MainWindow::chooseAndOpen() {
    const Paths recent = settings::recentArchives.get();
    chooseArchives(this, recent.empty() ? "" : parentOf(recent.front()),
                   [this](const Paths& paths) { open(paths); });
}

void MainWindow::open(const Paths& paths) {
    // Without a detour, so that a double click never shows the welcome page.
    if (paths.size() == 1 && !isUrl(paths.front())) {
        openLocal(paths);
        return;
    }
    findSets(this, paths, [this](const std::vector<LikelySet>& sets) {
        Paths ordered;
        for (const LikelySet& set : sets)
            ordered.insert(ordered.end(), set.paths.begin(), set.paths.end());
        openLocal(ordered);
    });
}

void MainWindow::openLocal(Paths ordered) {
    const auto document = std::make_shared<ArchiveDocument>(ordered.front());
    ordered.erase(ordered.begin());
    setDocument(document);
    document->followDisk();
    auto task = std::make_unique<OpenTask>(document);
    m_opening = task.get();
    connect(task.get(), &Task::finished, this, [this, ordered](const TaskOutcome& outcome) {
        if (outcome.telling != TaskOutcome::Telling::Unneeded)
            opened(ordered);
    });
    Batch::run(m_queue, std::move(task));
    m_browser->pane().view().setFocus();
}

void MainWindow::setDocument(const std::shared_ptr<ArchiveDocument>& document) {
    if (m_opening)
        m_opening->withdraw();
    if (m_browser->document())
        m_browser->document()->disconnect(this);
    if (document) {
        connect(document.get(), &ArchiveDocument::changed, this, [this] {
            if (const Reading* reading = m_browser->document()->reading().get())
                m_use.emplace(reading->realPath, m_browser->document().get());
            showArchiveState(*m_problemBanner, m_browser->document(), m_queue);
        });
        connect(document.get(), &ArchiveDocument::trashed, this, [this] {
            settings::recentArchives.remove(m_browser->document()->path());
            setDocument(nullptr);
        });
    }
    m_use.reset();
    m_viewerMode->leave();
    m_actions.search->clear();
    m_problemBanner->hide();
    m_notice->hide();
    m_browser->setDocument(document);
}

void MainWindow::opened(Paths otherPaths) {
    if (const std::shared_ptr<const Reading>& reading = m_browser->document()->reading()) {
        // An archive that was itself opened from an archive will be gone next time.
        if (!reading->isInner())
            settings::recentArchives.add(reading->source.path);
        std::erase_if(otherPaths, [&](const std::string& path) { return reading->includes(path); });
    }
    if (!otherPaths.empty())
        openNew(otherPaths);
}

bool MainWindow::isLoaded() const {
    return m_browser->isLoaded();
}

void MainWindow::updateState() {
    const ArchiveDocument* const document = m_browser->document().get();
    const bool isOpen = document != nullptr && (document->reading() || !document->failure());
    const Reading* const reading = isLoaded() ? document->reading().get() : nullptr;
    setWindowTitle(isOpen ? document->name().replace("[*]", "[*][*]") : "Rarebit");
    const Viewer& viewer = m_viewerMode->viewer();
    if (!viewer.isOpen())
        m_pages->setCurrentWidget(isOpen ? static_cast<QWidget*>(m_browser) : m_welcome);
    const Selection selection = m_browser->selection().entries();
    for (QAction* action : {m_actions.reload, m_actions.extractHere, m_actions.extractTo, m_actions.test,
                            m_actions.properties, m_actions.entryProperties, m_actions.showAsFolder})
        action->setEnabled(reading != nullptr);
    for (QAction* action : {m_actions.findInContents, m_actions.selectAll, m_actions.sidePanel,
                            m_actions.columnsMenu->menuAction()})
        action->setEnabled(isOpen && !viewer.isOpen());
    m_actions.find->setEnabled(viewer.isOpen() ? viewer.showsText() : isOpen);
    m_actions.search->setEnabled(isOpen);
    m_actions.repair->setEnabled(reading != nullptr && reading->hasRecoveryData);
    m_actions.comment->setEnabled(reading != nullptr && !m_browser->comment().isEmpty());
    m_actions.encodingMenu->setEnabled(reading != nullptr && reading->archive().hasLegacyText());
    m_actions.copy->setEnabled(!selection.roots.empty());
    m_actions.copyPath->setEnabled(!selection.roots.empty());
    const bool isOneFile = selection.roots.size() == 1 && selection.tree->isFile(selection.roots[0]);
    m_actions.openEntry->setEnabled(isOneFile);
    m_actions.openWithMenu->setEnabled(isOneFile);
    m_actions.nameSubjects(!selection.roots.empty());
    m_scanning->setVisible(isOpen && reading == nullptr);
    m_status->setText(isOpen ? statusText() : QString());
}

QString MainWindow::statusText() const {
    const RowLayout* const layout = m_browser->model().layout().get();
    if (layout == nullptr)
        return m_browser->document() ? Tr::tr("Reading…") : QString();
    QString text;
    if (const Selection selection = m_browser->selection().entries(); !selection.roots.empty()) {
        text = Tr::tr("Selected: %1").arg(summaryOf(*m_browser, selection));
    } else if (layout->filter().isSearch()) {
        text = Tr::tr("Matches: %1").arg(countText(layout->children(EntryTree::root).size()));
    } else {
        const Totals within = layout->browsed().totalsWithin(m_browser->pane().folder());
        text = countsText(within) + " · " + sizeText(within.size);
    }
    if (const std::optional<int> percent = m_search->percentDone())
        text += " · " + Tr::tr("Searching…") + ' ' + Tr::tr("%1%", "percentage").arg(*percent);
    return text;
}

void MainWindow::showKeys() {
    Facts keys;
    for (const QAction* title : menuBar()->actions()) {
        keys.append({title->iconText(), {}});
        keys += keysOf(title->menu()->actions());
    }
    const auto textOf = [](std::initializer_list<Qt::Key> plainKeys) {
        QStringList texts;
        for (const Qt::Key key : plainKeys)
            texts << QKeySequence(key).toString(QKeySequence::NativeText);
        return texts.join("   ");
    };
    keys.append({Tr::tr("In the viewer"), {}});
    keys.append({Tr::tr("Previous and next file"), textOf({Qt::Key_Left, Qt::Key_Right})});
    keys.append({Tr::tr("Read on"), textOf({Qt::Key_Space, Qt::Key_PageDown})});
    keys.append({Tr::tr("First and last picture"), textOf({Qt::Key_Home, Qt::Key_End})});
    makeKeysDialog(this, keys + keysOf(m_viewerMode->viewer().bar().commands()))->show();
}

/// A new window is the sure way to have every text anew.
void MainWindow::reopenInNewLanguage() {
    if (m_queue.isWorking()) {
        m_notice->showMessage(Banner::Tone::Neutral, Tr::tr("The language applies to new windows."));
        return;
    }
    m_viewerMode->leave();
    settings::geometry.set(saveGeometry());
    m_browser->saveLayout();
    openNew(m_pages->currentWidget() == m_browser ? Paths{m_browser->document()->path()} : Paths());
    close();
}

/// Not closeAllWindows(): that may begin with a progress dialog, and so cancel its job unasked.
void MainWindow::quit() {
    stopAndClose(mainWindows(), Tr::tr("Stop and quit?"), Tr::tr("&Stop and Quit"));
}

/// If they are working it asks first, for as long as they are.
void MainWindow::stopAndClose(const QList<QPointer<MainWindow>>& windows, const QString& heading,
                              const QString& acceptText) {
    const auto isWorking = [windows] {
        return std::ranges::any_of(
            windows, [](MainWindow* window) { return window != nullptr && window->m_queue.isWorking(); });
    };
    const auto closeAll = [windows] {
        for (MainWindow* window : windows) {
            if (window != nullptr) {
                window->m_queue.abandonAll();
                QTimer::singleShot(0, window, &QWidget::close);
            }
        }
    };
    if (!isWorking()) {
        closeAll();
    } else if (!m_stopQuestion || m_stopQuestion->isHidden()) {
        QDialog* const question = m_stopQuestion =
            confirm(this,
                    {"closeDialog", heading,
                     Tr::tr("Work is still going on. Files that are complete will stay."), acceptText},
                    closeAll);
        for (const MainWindow* window : windows)
            connect(&window->m_queue, &TaskQueue::idle, question, [=] {
                if (!isWorking())
                    discard(question);
            });
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_queue.isWorking()) {
        event->ignore();
        stopAndClose({this}, Tr::tr("Stop and close?"), Tr::tr("&Stop and Close"));
        return;
    }
    m_queue.abandonAll();
    m_viewerMode->leave(); // The next window must not open on the full screen.
    settings::geometry.set(saveGeometry());
    m_browser->saveLayout();
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    m_actions.fitToolBar(width());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    // A drag of our own holds entries, not archives.
    if (event->source() == nullptr && event->mimeData()->hasUrls()) {
        // Never a move: the other program would delete the archive.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    takeDroppedArchives(*event->mimeData(), m_queue, [this](const Paths& paths) { open(paths); });
}

} // namespace rarebit::ui
