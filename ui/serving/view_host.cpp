#include "ui/serving/view_host.h"

#include "ui/common/text.h"
#include "ui/desktop/staging.h"
#include "ui/dialogs/outcome_dialog.h"

#include <QApplication>
#include <QMainWindow>
#include <QPushButton>

#include <ranges>
#include <unistd.h>

namespace rarebit::ui {
namespace {

using namespace std::chrono_literals;

/// Between two files of a copy, none is open.
constexpr auto pauseBetweenFiles = 2s;
/// A file manager may be asking its user about a conflict.
constexpr auto pauseInUnfinishedCopy = 60s;
/// A path stays good for as long as possible, since a program may come back to it. This is about 50 MB.
constexpr u64 mostEntriesShared = 250'000;

std::unique_ptr<ViewHost>& theHost() {
    static std::unique_ptr<ViewHost> host;
    return host;
}

std::shared_ptr<mount::ServedFolder> ifReady(const mount::Shelves::Folder& folder) {
    return folder.wait_for(0s) == std::future_status::ready ? folder.get() : nullptr;
}

bool hasMainWindow() {
    return std::ranges::any_of(QApplication::topLevelWidgets(), [](const QWidget* widget) {
        return widget->isVisible() && qobject_cast<const QMainWindow*>(widget) != nullptr;
    });
}

} // namespace

/// Shared with the workers, of which the first mounts it.
struct ViewHost::Mounting {
    mount::Shelves shelves;
    std::string folder;
    std::once_flag once;
    std::unique_ptr<mount::Mount> mounted;

    bool ensureMounted() {
        std::call_once(once, [this] {
            try {
                mounted = std::make_unique<mount::Mount>(shelves,
                                                         mount::Mount::Options{folder, "rarebit", getpid()});
                mounted->serve();
            } catch (const Fault&) {
                mounted.reset();
            }
        });
        return mounted != nullptr;
    }
};

ViewHost::ViewHost() {
    connect(&m_ticker, &QTimer::timeout, this, &ViewHost::tick);
    connect(qApp, &QGuiApplication::lastWindowClosed, this, &ViewHost::tick, Qt::QueuedConnection);
}

ViewHost& ViewHost::instance() {
    if (!theHost())
        theHost().reset(new ViewHost);
    return *theHost();
}

void ViewHost::stopQuestions() {
    if (theHost()) {
        for (const std::unique_ptr<ServedArchive>& archive : theHost()->m_archives)
            archive->stop();
    }
}

void ViewHost::shutDown() {
    if (theHost() && theHost()->m_mounting)
        theHost()->m_mounting->mounted.reset();
    theHost().reset();
}

bool ViewHost::isUsable() const {
    return !m_mountFailed && qgetenv("RAREBIT_FUSE") != "0" && (m_mounting || !mount::obstacleToMounting());
}

ServedArchive& ViewHost::servedArchiveFor(const std::shared_ptr<const Reading>& reading) {
    for (const std::unique_ptr<ServedArchive>& archive : m_archives) {
        if (archive->reading().browsed == reading->browsed)
            return *archive;
    }
    ServedArchive& added = *m_archives.emplace_back(std::make_unique<ServedArchive>(reading));
    connect(&added, &ServedArchive::readersFailed, this,
            [this, &added](const TaskOutcome& outcome) { tell(added, outcome); });
    return added;
}

ViewHost::Share ViewHost::share(QWidget* window, const std::shared_ptr<const Reading>& reading,
                                const Selection& selection) {
    if (!m_mounting) {
        const std::string folder = staging::viewFolderPath();
        m_mounting = std::make_shared<Mounting>();
        m_mounting->folder = folder;
        m_ticker.start(500);
    }
    if (!m_alive)
        m_alive.emplace();
    ServedArchive& archive = servedArchiveFor(reading);
    archive.attendFrom(window);

    const bool isWhole = selection.roots == std::vector{EntryTree::root};
    const auto known = std::ranges::find_if(
        m_shares, [&](const Shared& other) { return isWhole && other.isWhole && other.archive == &archive; });
    Share result = known != m_shares.end() ? known->share : Share();
    if (!result.folder.valid()) {
        const auto promise = std::make_shared<std::promise<std::shared_ptr<mount::ServedFolder>>>();
        result.folder = promise->get_future();
        result.path = joinPath(m_mounting->folder,
                               m_mounting->shelves.add(reading->archive().info().name(), result.folder));
        m_shares.push_back({result, &archive, isWhole});
        workerPool().start([=, mounting = m_mounting, mailbox = Mailbox(this),
                            make = archive.folderMaker(selection, PathMode::FromRoots), path = result.path,
                            this] {
            try {
                if (!mounting->ensureMounted())
                    mailbox.post([this] { m_mountFailed = true; });
                staging::noteHome(path, reading->home);
                promise->set_value(mounting->mounted ? make() : nullptr);
            } catch (...) {
                promise->set_value(nullptr);
            }
        });
        freeOldShares();
    }
    return result;
}

bool ViewHost::isLatestWhole(const Shared& shared) const {
    const auto latest =
        std::ranges::find(m_archives.rbegin(), m_archives.rend(), shared.archive->reading().realPath,
                          [](const auto& archive) { return archive->reading().realPath; });
    return shared.isWhole && latest->get() == shared.archive;
}

void ViewHost::freeOldShares() {
    u64 entries = 0;
    std::set<const ServedArchive*> kept;
    std::vector<std::string> unwanted;
    for (const Shared& shared : m_shares | std::views::reverse) {
        const std::shared_ptr<mount::ServedFolder> folder = ifReady(shared.share.folder);
        const u64 weight = (folder ? folder->view.size() : 0) +
                           (kept.contains(shared.archive) ? 0 : shared.archive->reading().archive().size());
        if (folder && entries + weight > mostEntriesShared && !isBusy(shared) && !isLatestWhole(shared)) {
            unwanted.push_back(shared.share.path);
        } else {
            entries += weight;
            kept.insert(shared.archive);
        }
    }
    for (const std::string& path : unwanted)
        withdraw(path);
    for (const std::unique_ptr<ServedArchive>& archive : m_archives) {
        if (!kept.contains(archive.get()))
            archive->retire();
    }
    std::erase_if(m_archives, [&](const auto& archive) { return !kept.contains(archive.get()); });
}

void ViewHost::expectCopyOf(const std::string& path) {
    for (Shared& shared : m_shares) {
        if (shared.share.path == path)
            shared.copyExpectedSince = Clock::now();
    }
}

void ViewHost::withdraw(const std::string& path) {
    if (std::erase_if(m_shares, [&](const Shared& shared) { return shared.share.path == path; }) > 0)
        m_mounting->shelves.remove(std::string(fileNameOf(path)));
}

void ViewHost::withdrawIfUnwanted(const std::string& path) {
    const auto shared =
        std::ranges::find(m_shares, path, [](const Shared& other) { return other.share.path; });
    const auto folder =
        shared != m_shares.end() && !shared->copyExpectedSince ? ifReady(shared->share.folder) : nullptr;
    if (folder && folder->lastUse.load() == Clock::time_point())
        withdraw(path);
}

void ViewHost::tell(const ServedArchive& archive, const TaskOutcome& outcome) {
    if (archive.window() != nullptr) {
        emit readersFailed(archive.window(), outcome);
        return;
    }
    discard(m_notice);
    m_notice = OutcomeDialog::make(nullptr, std::make_shared<const TaskOutcome>(outcome));
    m_notice->show();
}

bool ViewHost::isBusy(const Shared& shared) {
    const std::shared_ptr<mount::ServedFolder> folder = ifReady(shared.share.folder);
    if (!folder)
        return false;
    const Clock::time_point lastSign =
        std::max(folder->lastUse.load(), shared.copyExpectedSince.value_or(Clock::time_point()));
    const bool isUnfinished = shared.copyExpectedSince && folder->filesNeverOpened > 0;
    return folder->openFiles > 0 || FileUse::existsBelow(shared.share.path) ||
           Clock::now() < lastSign + (isUnfinished ? pauseInUnfinishedCopy : pauseBetweenFiles);
}

void ViewHost::tick() {
    for (const std::unique_ptr<ServedArchive>& archive : m_archives) {
        const bool isInUse = std::ranges::any_of(m_shares, [&](const Shared& shared) {
            const auto folder = shared.archive == archive.get() ? ifReady(shared.share.folder) : nullptr;
            return folder && !folder->isIdle();
        });
        archive->setHasReaders(std::ranges::any_of(m_shares, [&](const Shared& shared) {
            return shared.archive == archive.get() && isBusy(shared);
        }));
        archive->setResting(!isInUse);
    }
    if (hasMainWindow() || !m_alive)
        return;
    if (std::ranges::any_of(m_shares, isBusy)) {
        sayStillServing();
        return;
    }
    if (m_notice && m_notice->objectName() == "servingDialog")
        m_notice->close();
    m_alive.reset();
}

void ViewHost::sayStillServing() {
    if (std::exchange(m_hasSaidSo, true) || m_notice)
        return;
    auto* dialog = new BasicDialog(nullptr, "servingDialog", "Rarebit");
    dialog->addHeader(
        "file-archive", Tr::tr("Another program is still using files from the archive"),
        Tr::tr("Rarebit goes on serving them, and ends by itself when the copy or the film is done."));
    dialog->addChoice(Tr::tr("&Stop Now"), "stop", [] { QCoreApplication::exit(); });
    makeDefault(dialog->addChoice(Tr::tr("&Hide"), "hide", [] {}));
    dialog->setAttribute(Qt::WA_ShowWithoutActivating);
    dialog->fitTo(64);
    dialog->show();
    m_notice = dialog;
}

} // namespace rarebit::ui
