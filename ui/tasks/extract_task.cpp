#include "ui/tasks/extract_task.h"

#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/staging.h"
#include "ui/desktop/writing_job.h"
#include "ui/dialogs/folder_dialog.h"
#include "ui/tasks/trash_task.h"

#include <cerrno>

namespace rarebit::ui {
namespace {

struct DestinationCheck {
    std::string folder;
    std::optional<Error> obstacle{};
    QString explanation{};
    std::string suggestion{};
};

DestinationCheck check(const std::string& destination, bool mustExist, const Reading& reading) {
    DestinationCheck result{recoverPath(destination)};
    result.obstacle = obstacleIn(result.folder);
    if (!result.obstacle && mustExist && !FileStamp::of(result.folder).size)
        result.obstacle = {.kind = ErrorKind::CannotCreate, .file = result.folder, .systemCode = ENOENT};
    if (!result.obstacle)
        return result;
    result.explanation = staging::contains(result.folder)
                             ? temporaryFolderWarning()
                             : describe({.kind = ErrorKind::WriteFailed,
                                         .file = result.folder,
                                         .systemCode = result.obstacle->systemCode});
    result.suggestion = writableFolderFor(reading.home);
    return result;
}

} // namespace

ExtractTask::ExtractTask(const std::shared_ptr<ArchiveDocument>& document, Selection selection,
                         ExtractRequest request)
    : Task(document, std::move(selection), Tr::tr("Extracting %1").arg(document->name()), Urgency::InTurn),
      m_request(std::move(request)),
      m_folder(m_request.options.destination) {}

bool ExtractTask::repeats(const Task& other) const {
    return Task::repeats(other) && m_request.options.destination ==
                                       static_cast<const ExtractTask&>(other).m_request.options.destination;
}

void ExtractTask::act() {
    m_folder = m_folder.empty() ? reading()->home : m_folder;
    m_request.options.keepBroken = m_request.options.keepBroken || remedy() == Remedy::KeepDamaged;
    if (remedy() == Remedy::OtherFolder)
        askForOtherFolder(std::nullopt, {}, m_folder);
    else
        checkDestination();
}

void ExtractTask::checkDestination() {
    run([folder = m_folder, mustExist = m_request.place == ExtractRequest::Place::DropTarget,
         reading = reading()](Job&) { return check(folder, mustExist, *reading); },
        [this](const DestinationCheck& result) {
            m_folder = result.folder;
            if (result.obstacle)
                askForOtherFolder(result.obstacle, result.explanation, result.suggestion);
            else
                extract();
        });
}

void ExtractTask::askForOtherFolder(const std::optional<Error>& obstacle, const QString& explanation,
                                    const std::string& suggestion) {
    const auto question = [=, this](QWidget* parent, const PathHandler& reply) -> QDialog* {
        const std::shared_ptr<SharedAnswers> shared = questions().shared;
        if (!shared->otherFolder.empty() && shared->otherFolder != m_folder) {
            reply(shared->otherFolder);
            return nullptr;
        }
        Paths places = settings::recentDestinations.get();
        places.insert(places.begin(), suggestion);
        return makeFolderDialog(parent,
                                {"folderDialog", obstacle ? "warning" : "extract-to",
                                 Tr::tr("Choose another folder for %1").arg(document()->name()), explanation,
                                 Tr::tr("&Extract"), places},
                                [=](const std::string& folder) { reply(shared->otherFolder = folder); });
    };
    const auto use = [this](const std::string& folder) {
        if (std::exchange(m_folder, folder) != folder) {
            m_request.place = ExtractRequest::Place::Chosen;
            m_attempt.reset();
        }
        checkDestination();
    };
    askForPath(question, use, obstacle.value_or(Error()), [obstacle, folder = m_folder] {
        return obstacle && obstacle->systemCode != ENOENT && !obstacleIn(folder) ? std::optional(folder)
                                                                                 : std::nullopt;
    });
}

/// Archives of one batch that have the same name must not share their subfolder.
std::string ExtractTask::claimFolder() {
    std::string name = reading()->archive().info().name();
    if (const EntryTree& tree = *selection().tree;
        tree.size() > 1 && tree.node(1).folder && foldCase(tree.name(1)) == foldCase(name))
        name = tree.name(1);
    for (unsigned number = 1;; ++number) {
        std::string folder = m_request.folderFor(m_folder, NameRules().fit(name, number, true));
        const auto claim = questions().shared->subfolders.try_emplace(foldCase(folder), document().get());
        if (!m_request.intoSubfolder || claim.first->second == document().get())
            return folder;
    }
}

void ExtractTask::extract() {
    ExtractOptions options = m_request.options;
    options.destination = claimFolder();
    options.foldedFolder = m_request.intoSubfolder ? reading()->archive().info().name() : "";
    options.otherArchives = questions().shared->filesOfAllBut(document().get());
    options.checkFreeSpace = options.recordsWrittenItems = true;
    if (options.conflictRule == ConflictRule::Replace && questions().shared->asksBeforeReplacing)
        options.conflictRule = ConflictRule::Ask;
    run(
        [selection = selection(), options, earlier = m_attempt, reading = reading()](Job& job) {
            Report report = writeInto(options.destination, [&] {
                return earlier ? resumeExtraction(selection, options, earlier->reading->browsed->tree(),
                                                  earlier->report, job)
                               : extractEntries(selection, options, job);
            });
            auto attempt = std::make_shared<const Extraction>(Extraction{reading, std::move(report)});
            return std::pair(outcomeOf(*attempt, selection), attempt);
        },
        [this](auto result) {
            auto& [outcome, attempt] = result;
            m_attempt = attempt;
            // A summary shows the folders side by side.
            if (m_request.isOneOfMany && m_request.intoSubfolder && !outcome.items.empty())
                outcome.items = {m_attempt->report.folder};
            offerCommonRemedies(outcome);
            if (outcome.telling == TaskOutcome::Telling::Dialog) {
                outcome.remedies.insert(Remedy::OtherFolder);
                if (!m_request.options.keepBroken)
                    outcome.remedies.insert(Remedy::KeepDamaged);
            } else if (!outcome.wasCancelled()) {
                outcome.closesWindow = m_request.closesWindow;
                if (m_request.place == ExtractRequest::Place::Chosen && !m_request.opensFolder)
                    outcome.telling = TaskOutcome::Telling::OutOfSight;
            }
            outcome.opensFolder = m_request.opensFolder && !outcome.wasCancelled();
            finish(std::move(outcome));
        });
}

std::unique_ptr<Task> ExtractTask::lastStepAfter(const TaskOutcome& outcome) const {
    return m_request.trashesArchive
               ? std::make_unique<TrashTask>(
                     document(), !isFailure(worstOf(outcome.problems)) ? m_attempt : nullptr, outcome)
               : nullptr;
}

Task::Retry ExtractTask::again() const {
    return [document = document(), selection = selection(), request = m_request, folder = m_folder,
            attempt = m_attempt] {
        auto task = std::make_unique<ExtractTask>(document, selection, request);
        task->m_folder = folder;
        task->m_attempt = attempt;
        return task;
    };
}

} // namespace rarebit::ui
