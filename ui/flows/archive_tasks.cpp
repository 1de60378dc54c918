#include "ui/flows/archive_tasks.h"

#include "core/archive/volume_names.h"
#include "core/report/integrity.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/staging.h"
#include "ui/dialogs/integrity_dialog.h"
#include "ui/dialogs/problems_dialog.h"
#include "ui/dialogs/repair_dialog.h"

#include <QFileInfo>
#include <QPushButton>

namespace rarebit::ui {
namespace {

QStringList qtPaths(const std::vector<std::string>& paths) {
    QStringList list;
    std::ranges::transform(paths, std::back_inserter(list), qtPath);
    return list;
}

void addClosingButton(BasicDialog* dialog, const QString& text, const char* objectName,
                      const std::function<void()>& action) {
    QObject::connect(dialog->addButton(text, QDialogButtonBox::ActionRole, objectName), &QPushButton::clicked,
                     dialog, [dialog, action] {
                         action();
                         dialog->close();
                     });
}

void addShowInFolderButton(BasicDialog* dialog, const QStringList& items) {
    if (!items.isEmpty())
        addClosingButton(dialog, Tr::tr("Show in &Folder"), "showInFolder", [items] { showInFolder(items); });
}

} // namespace

QString archiveNameOf(const Archive& archive) {
    return shown(fileNameOf(archive.info().path));
}

bool isDamageOrLoss(const Error& problem) {
    return categoryOf(problem.kind) == Category::Damage ||
           categoryOf(problem.kind) == Category::MissingVolume;
}

bool ArchiveTasks::isWorking() const {
    return std::ranges::any_of(findChildren<InteractiveJob*>(), &InteractiveJob::isWork);
}

void ArchiveTasks::cancelAll() {
    qDeleteAll(findChildren<InteractiveJob*>());
}

void ArchiveTasks::finishWith(QDialog* dialog, std::optional<Category> worst) {
    connect(dialog, &QDialog::finished, this, [this, worst] { emit finished(worst); });
    dialog->show();
}

InteractiveJob* ArchiveTasks::open(const QString& path,
                                   const std::function<void(std::shared_ptr<const Archive>)>& onSnapshot,
                                   const std::function<void(const OpenedArchive&)>& onOpened) {
    const QString name = shownPath(QFileInfo(path).fileName());
    OpenOptions options;
    auto* job = new InteractiveJob(
        this, m_window, m_window != nullptr ? QString() : Tr::tr("Reading %1").arg(name), options.keyring);
    if (onSnapshot)
        options.onSnapshot = [mailbox = Mailbox(job), onSnapshot](const auto& snapshot) {
            mailbox.post([onSnapshot, snapshot] { onSnapshot(snapshot); });
        };
    job->start(
        [options, file = nativePath(path)](Job& core) {
            const std::shared_ptr<const Archive> archive = openArchive(file, options, core);
            return OpenedArchive{archive, seemsToHaveRecoveryData(*archive)};
        },
        [this, path, name, onOpened](const Outcome<OpenedArchive>& outcome) {
            onOpened(outcome.value);
            if (!outcome.error)
                return;
            if (outcome.error->kind == ErrorKind::Cancelled) {
                emit finished(Category::Cancelled);
                return;
            }
            BasicDialog* dialog =
                makeOutcomeDialog(m_window, Tr::tr("%1 could not be opened").arg(name), {*outcome.error});
            if (outcome.error->kind == ErrorKind::RecoveryVolume)
                addRepairButton(dialog, path, nullptr);
            finishWith(dialog, categoryOf(outcome.error->kind));
        });
    return job;
}

void ArchiveTasks::extractHere(const Selection& selection) {
    extract(selection, {.destination = nativePath(
                            QFileInfo(qtPath(selection.tree->archive().info().path)).absolutePath()),
                        .paths = PathMode::OneNewItem});
}

void ArchiveTasks::extractTo(const Selection& selected, const QString& selectionText) {
    auto* dialog = new ExtractDialog(m_window, qtPath(selected.tree->archive().info().path),
                                     selected.roots.empty() ? QString() : selectionText);
    connect(dialog, &ExtractDialog::chosen, this, [this, selected](const ExtractChoice& choice) {
        extract(choice.selectionOnly ? selected : Selection{selected.tree}, choice.options,
                choice.openWhenDone);
    });
    connect(dialog, &QDialog::rejected, this, [this] { emit finished(Category::Cancelled); });
    dialog->open();
}

void ArchiveTasks::extract(const Selection& selection, ExtractOptions options, bool openWhenDone) {
    options.checkFreeSpace = true;
    const std::shared_ptr<const Archive>& archive = selection.tree->sharedArchive();
    (new InteractiveJob(this, m_window, Tr::tr("Extracting %1").arg(archiveNameOf(*archive)), archive))
        ->start(
            [selection, options](Job& job) {
                Report report = extractEntries(selection, options, job);
                // Who asked for everything must learn that the archive itself is not all there.
                const std::vector<Error>& scanProblems = selection.tree->archive().info().problems;
                if (selection.roots == std::vector{EntryTree::root})
                    report.problems.insert(report.problems.begin(), scanProblems.begin(), scanProblems.end());
                const bool repairable = std::ranges::any_of(report.problems, isDamageOrLoss) &&
                                        seemsToHaveRecoveryData(selection.tree->archive());
                return std::pair(std::move(report), repairable);
            },
            [this, selection, openWhenDone](auto outcome) {
                if (outcome.error)
                    outcome.value.first.problems.push_back(*outcome.error);
                concludeExtraction(selection, outcome.value.first, outcome.value.second, openWhenDone);
            });
}

void ArchiveTasks::concludeExtraction(const Selection& selection, const Report& report, bool repairable,
                                      bool openWhenDone) {
    const QStringList items = qtPaths(report.topItems);
    if (report.wasCancelled()) {
        emit finished(Category::Cancelled);
        return;
    }
    if (openWhenDone)
        showInFolder(items);
    // Skipping what exists is what the user chose, not a problem.
    if (std::ranges::all_of(report.problems, [](const Error& problem) {
            return problem.kind == ErrorKind::SkippedExisting;
        })) {
        emit extracted(items);
        emit finished(worstOf(report.problems));
        return;
    }
    const Archive& archive = selection.tree->archive();
    QString heading =
        items.isEmpty() ? Tr::tr("Nothing was extracted from %1") : Tr::tr("%1 was extracted with problems");
    if (worstOf(report.problems) == Category::Notice && !items.isEmpty())
        heading = Tr::tr("%1 was extracted with changes");
    BasicDialog* dialog = makeOutcomeDialog(m_window, heading.arg(archiveNameOf(archive)), report.problems);
    addShowInFolderButton(dialog, items);
    if (repairable)
        addRepairButton(dialog, qtPath(archive.info().path), selection.tree->sharedArchive());
    finishWith(dialog, worstOf(report.problems));
}

void ArchiveTasks::test(const Selection& selection) {
    const std::shared_ptr<const Archive> archive = selection.tree->sharedArchive();
    (new InteractiveJob(this, m_window, Tr::tr("Testing %1").arg(archiveNameOf(*archive)), archive))
        ->start(
            [selection](Job& job) {
                auto integrity = std::make_shared<const IntegrityReport>(checkIntegrity(selection, job));
                job.control.checkpoint();
                return integrity;
            },
            [this, archive](const auto& outcome) {
                if (outcome.error) {
                    if (outcome.error->kind == ErrorKind::Cancelled)
                        emit finished(Category::Cancelled);
                    else
                        finishWith(makeOutcomeDialog(
                                       m_window,
                                       coreText(outcomeLabel(IntegrityReport::Outcome::NotFullyTested)),
                                       {*outcome.error}),
                                   categoryOf(outcome.error->kind));
                    return;
                }
                auto* dialog = new IntegrityDialog(m_window, outcome.value);
                connect(dialog, &IntegrityDialog::repairRequested, this, [this, dialog, archive] {
                    repairAfter(dialog, qtPath(archive->info().path), archive);
                });
                finishWith(dialog, std::max(worstOf(outcome.value->report.problems),
                                            worstOf(outcome.value->archiveProblems)));
            });
}

void ArchiveTasks::addRepairButton(BasicDialog* dialog, const QString& path,
                                   const std::shared_ptr<const Archive>& archive) {
    addClosingButton(dialog, Tr::tr("&Repair…"), "repair", [=, this] { repairAfter(dialog, path, archive); });
}

/// The repair carries the task on, so closing the dialog does not finish it.
void ArchiveTasks::repairAfter(QDialog* dialog, const QString& path,
                               const std::shared_ptr<const Archive>& archive) {
    disconnect(dialog, &QDialog::finished, this, nullptr);
    repair(path, archive);
}

void ArchiveTasks::repair(const QString& path, const std::shared_ptr<const Archive>& archive) {
    OpenOptions options;
    if (archive)
        options.keyring = {archive, &archive->keyring()};
    QDialog* dialog = makeRepairDialog(m_window, path, [=, this](const QString& folder) {
        (new InteractiveJob(this, m_window, Tr::tr("Repairing %1").arg(shownPath(QFileInfo(path).fileName())),
                            options.keyring))
            ->start([options, file = nativePath(path), destination = nativePath(folder)](
                        Job& job) { return repairArchive(file, destination, options, job); },
                    [this](const Outcome<RepairResult>& outcome) { concludeRepair(outcome.value); });
    });
    connect(dialog, &QDialog::rejected, this, [this] { emit finished(Category::Cancelled); });
    dialog->open();
}

void ArchiveTasks::concludeRepair(const RepairResult& result) {
    const std::optional<Category> worst = worstOf(result.problems);
    if (worst == Category::Cancelled) {
        emit finished(worst);
        return;
    }
    const QStringList paths = qtPaths(result.paths);
    QString heading = worst > Category::Notice ? Tr::tr("The archive was repaired in part")
                                               : Tr::tr("The archive was repaired");
    if (paths.isEmpty())
        heading = Tr::tr("The archive could not be repaired");
    BasicDialog* dialog = makeOutcomeDialog(m_window, heading, result.problems);
    if (!paths.isEmpty()) {
        dialog->body()->insertWidget(
            1, makeParagraph(Tr::tr("Blocks mended: %1. Volumes rebuilt: %2. The copy is in %3.")
                                 .arg(countText(result.mendedBlocks), countText(result.rebuiltVolumes),
                                      shownPath(QFileInfo(paths.first()).path())),
                             "summary"));
        addClosingButton(dialog, Tr::tr("&Open the Copy"), "openCopy",
                         [this, paths] { emit openRequested(paths.first()); });
        addShowInFolderButton(dialog, paths);
        if (result.problems.empty())
            dialog->fitTo(66);
    }
    finishWith(dialog, worst);
}

void ArchiveTasks::stage(const Selection& selection, const QString& folder,
                         const std::function<void(const QStringList&)>& use,
                         const std::function<void()>& onFailure) {
    const std::shared_ptr<const Archive> archive = selection.tree->sharedArchive();
    (new InteractiveJob(this, m_window, Tr::tr("Extracting %1").arg(archiveNameOf(*archive)), archive))
        ->start(
            [selection, folder](Job& job) {
                return staging::stage(selection, folder.isEmpty() ? staging::newFolderPath() : folder, job);
            },
            [=, this](Outcome<Report> outcome) {
                Report& report = outcome.value;
                if (outcome.error)
                    report.problems.push_back(*outcome.error);
                if (!report.topItems.empty())
                    use(qtPaths(report.topItems));
                else if (onFailure)
                    onFailure();
                reportStaging(selection, report);
            });
}

void ArchiveTasks::reportStaging(const Selection& selection, const Report& report) {
    const bool repairable = std::ranges::any_of(report.problems, isDamageOrLoss) &&
                            selection.tree->archive().info().flags.hasRecoveryRecord;
    if (!report.problems.empty())
        concludeExtraction(selection, report, repairable, false);
}

} // namespace rarebit::ui
