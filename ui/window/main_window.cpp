#include "ui/window/main_window.h"

#include "core/text/code_page.h"
#include "ui/common/language.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/theme.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/info_dialogs.h"
#include "ui/dialogs/problems_dialog.h"
#include "ui/dialogs/question_dialogs.h"
#include "ui/flows/batch.h"
#include "ui/window/banner.h"
#include "ui/window/browser.h"
#include "ui/window/column_header.h"
#include "ui/window/entry_commands.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QStatusBar>
#include <QToolBar>

namespace rarebit::ui {
namespace {

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    // A drag of our own holds entries, not archives.
    for (const QUrl& url : event.source() == nullptr ? event.mimeData()->urls() : QList<QUrl>()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : m_problemBanner(new Banner("problemBanner")),
      m_notice(new Banner("noticeBanner")),
      m_offer(new Banner("offerBanner")),
      m_pages(new QStackedWidget),
      m_welcome(new WelcomePage),
      m_browser(new Browser),
      m_status(new ElidedLabel("status")),
      m_scanning(new QProgressBar) {
    setAcceptDrops(true);
    layOut();
    connectArchiveActions();
    connectMenus();
    new EntryCommands(*this, m_actions, *m_browser, *m_tasks, *m_notice);
    updateState();
    QTimer::singleShot(1000, this, &MainWindow::offerToBeDefault);
}

MainWindow* MainWindow::openNew(const QStringList& paths) {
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
    for (Banner* banner : {m_offer, m_problemBanner, m_notice})
        layout->addWidget(banner);
    setCentralWidget(central);

    m_scanning->setRange(0, 0);
    m_scanning->setFixedSize(110, 10);
    m_scanning->setAccessibleName(Tr::tr("Reading…"));
    m_status->setContentsMargins(6, 0, 0, 0);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(m_scanning);
    m_actions.sidePanel->setChecked(settings::sidePanel.get());
    m_welcome->setFocus();
    if (!restoreGeometry(settings::geometry.get()))
        resize(QSize(1020, 640).boundedTo(screen()->availableSize() * 0.95));
}

void MainWindow::connectArchiveActions() {
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    on(m_actions.open, &MainWindow::chooseAndOpen);
    on(m_actions.extractHere, [this] { m_tasks->extractHere(everything()); });
    on(m_actions.test, [this] { m_tasks->test(everything()); });
    on(m_actions.repair, [this] { m_tasks->repair(m_path, m_opened.archive); });
    on(m_actions.comment,
       [this] { makeCommentDialog(this, archiveNameOf(*m_opened.archive), m_browser->comment())->show(); });
    on(m_actions.properties, &MainWindow::showProperties);
    on(m_actions.close, &QWidget::close);
    on(m_actions.quit, [] { QApplication::closeAllWindows(); });
    on(m_actions.about, [this] { makeAboutDialog(this)->open(); });
    connect(m_actions.sidePanel, &QAction::toggled, m_browser, &Browser::setSidePanelVisible);
    connect(m_welcome, &WelcomePage::openRequested, this, &MainWindow::chooseAndOpen);
    connect(
        m_welcome, &WelcomePage::recentChosen, this, [this](const QString& path) { open({path}); },
        Qt::QueuedConnection);
    connect(m_browser, &Browser::changed, this, &MainWindow::updateState);
    connect(&m_browser->model(), &ArchiveModel::failed, this, [this](const Error& error) {
        m_problemBanner->showMessage(Banner::Tone::Warning, describe(error));
    });
    connect(m_tasks, &ArchiveTasks::extracted, this, &MainWindow::showExtracted);
    connect(m_tasks, &ArchiveTasks::openRequested, this, [](const QString& path) { openNew({path}); });
}

void MainWindow::connectMenus() {
    const auto fill = [this](QMenu* menu, auto filler) { connect(menu, &QMenu::aboutToShow, this, filler); };
    fill(m_actions.recentMenu, [this] {
        QMenu& menu = *m_actions.recentMenu;
        menu.clear();
        for (const QString& path : settings::recentArchives.get())
            menu.addAction(withoutMnemonics(fontMetrics().elidedText(shownPath(path), Qt::ElideMiddle, 520)),
                           this, [this, path] { open({path}); });
        menu.addSeparator();
        menu.addAction(Tr::tr("&Clear the List"), this, [] { settings::recentArchives.set({}); })
            ->setEnabled(menu.actions().size() > 2);
    });
    fill(m_actions.columnsMenu, [this] {
        m_actions.columnsMenu->clear();
        m_browser->view().columns().fillMenu(*m_actions.columnsMenu);
    });
    fill(m_actions.encodingMenu, &MainWindow::fillEncodingMenu);
    fill(m_actions.themeMenu, [this] {
        fillChoices(
            *m_actions.themeMenu,
            {{Tr::tr("Follow the System"), "system"}, {Tr::tr("Light"), "light"}, {Tr::tr("Dark"), "dark"}},
            settings::theme.get(), [](const QString& theme) {
                settings::theme.set(theme);
                applyTheme(theme);
            });
    });
    fill(m_actions.languageMenu, [this] {
        QList<std::pair<QString, QString>> choices{{Tr::tr("Follow the System"), QString()}};
        for (const LanguageChoice& language : languageChoices())
            choices.emplace_back(language.ownName, language.code);
        fillChoices(*m_actions.languageMenu, choices, settings::language.get(),
                    [this](const QString& code) { setLanguage(code); });
    });
}

void MainWindow::chooseAndOpen() {
    chooseArchives(this, QFileInfo(settings::recentArchives.get().value(0)).path(),
                   [this](const QStringList& paths) { open(paths); });
}

void MainWindow::open(QStringList paths) {
    if (paths.isEmpty())
        return;
    delete m_scan;
    m_recoding.cancel();
    m_path = QFileInfo(paths.takeFirst()).absoluteFilePath();
    m_opened = {};
    m_encoding.clear();
    m_browser->setArchive(nullptr);
    m_actions.search->clear();
    m_problemBanner->hide();
    m_notice->hide();
    m_scan = m_tasks->open(
        m_path, [this](const auto& snapshot) { m_browser->setArchive(snapshot); },
        [this, paths](const OpenedArchive& result) { opened(result, paths); });
    updateState();
    m_browser->setFocus();
}

void MainWindow::opened(const OpenedArchive& result, QStringList otherPaths) {
    m_opened = result;
    m_browser->setArchive(result.archive);
    if (result.archive) {
        // An archive that was itself opened from an archive will be gone next time.
        if (!m_path.startsWith(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + '/'))
            settings::addRecent(settings::recentArchives, m_path);
        removeVolumesOf(*result.archive, otherPaths);
        showProblems();
    } else {
        m_path.clear();
    }
    updateState();
    if (!otherPaths.isEmpty())
        openNew(otherPaths);
}

bool MainWindow::isLoaded() const {
    const std::shared_ptr<const RowLayout>& layout = m_browser->model().layout();
    return m_opened.archive && layout && layout->tree().sharedArchive() == m_opened.archive;
}

Selection MainWindow::everything() const {
    return {m_browser->model().layout()->browsed().sharedTree()};
}

void MainWindow::updateState() {
    setWindowTitle(m_path.isEmpty() ? "Rarebit"
                                    : shownPath(QFileInfo(m_path).fileName()).replace("[*]", "[*][*]"));
    m_pages->setCurrentWidget(m_path.isEmpty() ? static_cast<QWidget*>(m_welcome) : m_browser);
    const Selection selection = m_browser->view().selection();
    for (QAction* action : {m_actions.extractHere, m_actions.extractTo, m_actions.test, m_actions.properties})
        action->setEnabled(isLoaded());
    for (QAction* action :
         {m_actions.find, m_actions.selectAll, m_actions.sidePanel, m_actions.columnsMenu->menuAction()})
        action->setEnabled(!m_path.isEmpty());
    m_actions.search->setEnabled(!m_path.isEmpty());
    m_actions.repair->setEnabled(m_opened.hasRecoveryData);
    m_actions.comment->setEnabled(m_opened.archive && !m_browser->comment().isEmpty());
    m_actions.encodingMenu->setEnabled(m_opened.archive && m_opened.archive->hasLegacyText());
    m_actions.copy->setEnabled(!selection.roots.empty());
    m_actions.openEntry->setEnabled(selection.roots.size() == 1 &&
                                    !selection.tree->node(selection.roots[0]).folder);
    m_scanning->setVisible(!m_path.isEmpty() && !isLoaded());

    const RowLayout* const layout = m_browser->model().layout().get();
    if (layout == nullptr)
        m_status->setText(m_path.isEmpty() ? QString() : Tr::tr("Reading…"));
    else if (!selection.roots.empty())
        m_status->setText(Tr::tr("Selected: %1").arg(summaryOf(*m_browser, selection)));
    else
        m_status->setText(layout->isSearch()
                              ? Tr::tr("Matches: %1").arg(countText(layout->children(EntryTree::root).size()))
                              : summaryOf(*m_browser, everything()));
}

void MainWindow::showProblems() {
    const std::vector<Error>& problems = m_opened.archive->info().problems;
    if (problems.empty())
        return;
    m_problemBanner->showMessage(Banner::Tone::Warning, describeWithVolume(problems.front()));
    if (problems.size() > 1)
        m_problemBanner->addButton(
            Tr::tr("All Problems (%1)").arg(countText(problems.size())), "allProblems", [this] {
                makeOutcomeDialog(this, archiveNameOf(*m_opened.archive), m_opened.archive->info().problems)
                    ->show();
            });
    if (m_opened.hasRecoveryData && std::ranges::any_of(problems, isDamageOrLoss))
        m_problemBanner->addButton(m_actions.repair->text(), "repairFromBanner",
                                   [this] { m_actions.repair->trigger(); });
}

void MainWindow::showExtracted(const QStringList& items) {
    if (items.isEmpty()) {
        m_notice->showMessage(Banner::Tone::Neutral, Tr::tr("There was nothing to extract."));
        return;
    }
    const QFileInfo first(items.first());
    m_notice->showMessage(
        Banner::Tone::Good,
        Tr::tr("Extracted to %1").arg(shownPath(items.size() == 1 ? first.filePath() : first.path())));
    m_notice->addButton(Tr::tr("Show in &Folder"), "showInFolder", [items] { showInFolder(items); });
}

void MainWindow::showProperties() {
    runInBackground(
        this, [archive = m_opened.archive] { return propertiesOf(*archive); },
        [this, archive = m_opened.archive](const auto& outcome) {
            makePropertiesDialog(this, *archive, outcome.value)->show();
        });
}

void MainWindow::fillEncodingMenu() {
    const QString detected = m_encoding.isEmpty() && m_opened.archive
                                 ? QString::fromStdString(m_opened.archive->nameEncoding())
                                 : QString();
    QList<std::pair<QString, QString>> choices{
        {Tr::tr("Detect") + (detected.isEmpty() ? "" : " (" + detected + ')'), QString()}};
    for (const CodePageInfo& page : knownCodePages())
        choices.append({coreText(page.script) + " (" + page.name + ')', page.name});
    fillChoices(*m_actions.encodingMenu, choices, m_encoding,
                [this](const QString& name) { setEncoding(name); });
}

void MainWindow::setEncoding(const QString& name) {
    m_encoding = name;
    m_recoding.start(
        this,
        [archive = m_opened.archive, page = name.toStdString()](const JobControl& control) {
            return archive->withEncoding(page, control);
        },
        [this](const auto& outcome) {
            if (outcome.error) {
                m_notice->showMessage(Banner::Tone::Warning, describe(*outcome.error));
                return;
            }
            m_opened.archive = outcome.value;
            m_browser->setArchive(outcome.value);
            updateState();
        });
}

/// A new window is the sure way to have every text anew.
void MainWindow::setLanguage(const QString& code) {
    settings::language.set(code);
    applyLanguage(code);
    if (m_tasks->isWorking()) {
        m_notice->showMessage(Banner::Tone::Neutral, Tr::tr("The language applies to new windows."));
        return;
    }
    settings::geometry.set(saveGeometry());
    m_browser->saveLayout();
    openNew(m_path.isEmpty() ? QStringList() : QStringList(m_path));
    close();
}

void MainWindow::offerToBeDefault() {
    if (settings::offeredToBeDefault.get())
        return;
    ifNotDefaultProgram(this, [this] {
        settings::offeredToBeDefault.set(true);
        m_offer->showMessage(Banner::Tone::Neutral, Tr::tr("Open RAR archives with Rarebit from now on?"));
        m_offer->addButton(Tr::tr("Make It the Default"), "makeDefault", [this] {
            becomeDefaultProgram(this, [this](bool succeeded) {
                m_offer->showMessage(succeeded ? Banner::Tone::Good : Banner::Tone::Warning,
                                     succeeded ? Tr::tr("Rarebit now opens RAR archives.")
                                               : Tr::tr("The default could not be changed."));
            });
        });
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_tasks->isWorking()) {
        event->ignore();
        confirm(this,
                {"closeDialog", Tr::tr("Stop and close?"),
                 Tr::tr("Work is still going on. Files that are complete will stay."),
                 Tr::tr("&Stop and Close")},
                [this] {
                    m_tasks->cancelAll();
                    QTimer::singleShot(0, this, &QWidget::close);
                });
        return;
    }
    m_tasks->cancelAll();
    settings::geometry.set(saveGeometry());
    m_browser->saveLayout();
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    // In a narrow window the buttons give up their text before the search field is pushed out.
    auto* bar = findChild<QToolBar*>();
    int needed = 380;
    for (const QAction* action : {m_actions.open, m_actions.extractHere, m_actions.extractTo, m_actions.test})
        needed += fontMetrics().horizontalAdvance(action->iconText());
    bar->setToolButtonStyle(width() >= needed ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->source() == nullptr && event->mimeData()->hasUrls()) {
        // Never a move: the other program would delete the archive.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open(droppedFiles(*event));
}

} // namespace rarebit::ui
