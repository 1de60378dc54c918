#include "ui/tasks/extract_task.h"

#include "core/archive/volumes/volume_names.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/staging.h"
#include "ui/desktop/writing_job.h"
#include "ui/dialogs/folder_dialog.h"
#include "ui/tasks/extraction_outcome.h"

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
    if (m_wantsOtherFolder)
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
    const auto use = [this](const std::string& folder) {
        questions().shared->otherFolder = m_folder = folder;
        m_request.place = ExtractRequest::Place::Chosen;
        m_attempt.reset();
        checkDestination();
    };
    ask(
        [=, this](QWidget* parent) -> QDialog* {
            if (const std::string known = questions().shared->otherFolder;
                !known.empty() && known != m_folder) {
                use(known);
                return nullptr;
            }
            Paths places = settings::recentDestinations.get();
            places.insert(places.begin(), suggestion);
            return makeFolderDialog(parent,
                                    {"folderDialog", obstacle ? "warning" : "extract-to",
                                     Tr::tr("Choose another folder for %1").arg(document()->name()),
                                     explanation, Tr::tr("&Extract"), places},
                                    use);
        },
        obstacle.value_or(Error()));
}

void ExtractTask::extract() {
    ExtractOptions options = m_request.options;
    options.destination =
        m_request.intoSubfolder ? joinPath(m_folder, setNameOf(document()->path())) : m_folder;
    options.checkFreeSpace = true;
    run(
        [selection = selection(), options, earlier = m_attempt, reading = reading(),
         trashes = m_request.trashesArchive](Job& job) {
            Report report = writeInto(options.destination, [&] {
                return earlier ? resumeExtraction(selection, options, *earlier->tree, earlier->report, job)
                               : extractEntries(selection, options, job);
            });
            auto attempt = std::make_shared<const Attempt>(Attempt{selection.tree, std::move(report)});
            TaskOutcome outcome = outcomeOfExtraction(attempt->report, selection, *reading);
            const bool trashed = trashes && trashIfExtracted(attempt->report, selection, *reading, outcome);
            return std::tuple(std::move(outcome), attempt, trashed);
        },
        [this](auto result) {
            auto& [outcome, attempt, trashed] = result;
            m_attempt = attempt;
            if (trashed)
                emit document() -> trashed();
            // A summary shows the folders side by side.
            if (m_request.isOneOfMany && m_request.intoSubfolder && !outcome.items.empty())
                outcome.items = {m_attempt->report.folder};
            if (outcome.telling == TaskOutcome::Telling::Dialog) {
                offerCommonRemedies(outcome);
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

Task::Retry ExtractTask::again() const {
    return [document = document(), selection = selection(), request = m_request, folder = m_folder,
            attempt = m_attempt](Remedy remedy) {
        auto task = std::make_unique<ExtractTask>(document, selection, request);
        task->m_folder = folder;
        task->m_attempt = attempt;
        task->m_wantsOtherFolder = remedy == Remedy::OtherFolder;
        task->m_request.options.keepBroken = request.options.keepBroken || remedy == Remedy::KeepDamaged;
        return task;
    };
}

} // namespace rarebit::ui
