#include "ui/window/search_commands.h"

#include "ui/browser/browser.h"
#include "ui/common/text.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/jobs/known_passwords.h"
#include "ui/window/banner.h"
#include "ui/window/banner_messages.h"

namespace rarebit::ui {
namespace {

/// "3 files could not be searched: a, b, …"
QString unsearchedText(const std::vector<Error>& problems) {
    constexpr qsizetype mostNames = 3;
    QStringList names;
    int count = 0;
    for (const Error& problem : problems) {
        if (problem.entry && ++count <= mostNames)
            names << shown(fileNameOf(problem.entryPath));
    }
    if (count == 0)
        return describe(problems.front());
    return Tr::tr("%Ln file(s) could not be searched:", nullptr, count) + ' ' + names.join(", ") +
           (count > mostNames ? ", …" : "");
}

bool isOfEncryptedEntry(const Error& problem, const Archive& archive) {
    const EntryId id = problem.entry.value_or(0);
    return problem.entryPath == archive.path(id) && archive.entry(archive.holderOf(id)).isEncrypted();
}

} // namespace

SearchCommands::SearchCommands(QWidget& window, const Actions& actions, Browser& browser, TaskQueue& queue,
                               Banner& banner)
    : QObject(&window), m_actions(actions), m_browser(browser), m_queue(queue), m_banner(banner) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(350);
    connect(&m_pause, &QTimer::timeout, this, &SearchCommands::searchContents);
    connect(actions.search, &QLineEdit::textChanged, this, &SearchCommands::followField);
    for (QAction* action : {actions.inContents, actions.matchCase})
        connect(action, &QAction::toggled, this, &SearchCommands::followField);
    connect(actions.find, &QAction::triggered, this, [this] { focusField(false); });
    connect(actions.findInContents, &QAction::triggered, this, [this] { focusField(true); });
    connect(&browser.pane(), &EntryPane::searchLeft, actions.search, &QLineEdit::clear);
    connect(&m_search, &ContentSearch::progressed, this, &SearchCommands::takeHits);
    connect(&m_search, &ContentSearch::finished, this, &SearchCommands::conclude);
    // The archive has been read, or read anew.
    connect(&browser.model(), &ArchiveModel::arranged, this, [this] {
        const ArchiveModel& model = m_browser.model();
        if (m_browser.isLoaded() && model.filter().hits && !m_pause.isActive() &&
            model.filter().hits->tree != model.layout()->browsed().sharedTree())
            searchContents();
    });
    connect(&KnownPasswords::instance(), &KnownPasswords::added, this, [this] {
        if (m_metLock)
            m_pause.start();
    });
    actions.search->installEventFilter(this);
}

std::optional<int> SearchCommands::percentDone() const {
    return m_search.isRunning() || m_pause.isActive() ? std::optional(m_search.percentDone()) : std::nullopt;
}

void SearchCommands::focusField(bool inContents) {
    if (!m_actions.search->isVisible())
        return;
    m_actions.inContents->setChecked(inContents);
    m_actions.search->setFocus();
    m_actions.search->selectAll();
}

void SearchCommands::followField() {
    const bool inContents = m_actions.inContents->isChecked();
    const std::string text = m_actions.search->text().toStdString();
    m_search.stop();
    m_pause.stop();
    m_banner.hide();
    m_metLock = false;
    if (inContents && !text.empty()) {
        m_actions.asList->setChecked(true); // A thumbnail has no room for the line.
        m_pause.start();
    } else {
        m_browser.model().setFilter({.search = text, .allFiles = m_browser.model().filter().allFiles});
    }
    m_browser.pane().setSearchRunning(m_pause.isActive());
    emit progressed();
}

void SearchCommands::searchContents() {
    m_pause.stop();
    m_banner.hide();
    m_metLock = false;
    m_takenHits = 0;
    ArchiveModel& model = m_browser.model();
    TextQuery query{m_actions.search->text().toStdString(), m_actions.matchCase->isChecked()};
    // Without a tree, an empty list stands in until there is one.
    std::shared_ptr<const HitList> hits = std::make_shared<HitList>(nullptr, query);
    if (m_browser.isLoaded()) {
        query.encoding = m_browser.document()->source().encoding;
        hits = m_search.start(model.layout()->browsed().sharedTree(), query);
    }
    model.setFilter({.hits = hits, .allFiles = model.filter().allFiles});
    m_browser.pane().setSearchRunning(true);
    emit progressed();
}

void SearchCommands::takeHits() {
    ArchiveModel& model = m_browser.model();
    const size_t count = model.filter().hits->count();
    if (count != m_takenHits && !model.isBusy()) {
        m_takenHits = count;
        model.refresh();
    }
    emit progressed();
}

void SearchCommands::conclude(const std::vector<Error>& problems) {
    const std::shared_ptr<const HitList> hits = m_browser.model().filter().hits;
    m_browser.model().refresh();
    m_browser.pane().setSearchRunning(hits->count() > 0);
    emit progressed();
    if (problems.empty())
        return;
    const auto outcome = std::make_shared<const TaskOutcome>(
        TaskOutcome{.sentence = Tr::tr("Not everything could be searched"),
                    .problems = problems,
                    .archiveName = m_browser.document()->name()});
    m_banner.showMessage(Banner::Tone::Warning, unsearchedText(problems));
    const auto isLock = [](const Error& problem) {
        return problem.entry && categoryOf(problem.kind) == Category::Password;
    };
    m_metLock = std::ranges::any_of(problems, isLock);
    // The button unlocks an entry of this archive, which would do nothing for a locked inner archive.
    const auto locked = std::ranges::find_if(problems, [&](const Error& problem) {
        return isLock(problem) && isOfEncryptedEntry(problem, hits->tree->archive());
    });
    if (locked != problems.end())
        offerPassword(m_banner, m_browser.document(), hits->tree, locked->entry.value_or(0), m_queue);
    m_banner.addButton(Tr::tr("&Details"), "unsearchedDetails",
                       [this, outcome] { OutcomeDialog::make(m_queue.window(), outcome)->show(); });
}

bool SearchCommands::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Escape && key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    QAbstractItemView& view = m_browser.pane().view();
    if (key == Qt::Key_Escape)
        m_actions.search->clear();
    else if (m_pause.isActive())
        searchContents();
    else if (!m_browser.selection().hasSelection())
        view.setCurrentIndex(m_browser.model().index(0, 0, view.rootIndex()));
    view.setFocus();
    return true;
}

} // namespace rarebit::ui
