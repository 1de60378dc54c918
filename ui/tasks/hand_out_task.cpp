#include "ui/tasks/hand_out_task.h"

#include "core/view/unlock.h"
#include "ui/common/text.h"
#include "ui/desktop/staging.h"
#include "ui/serving/view_host.h"
#include "ui/tasks/extraction_outcome.h"

#include <cerrno>

namespace rarebit::ui {
namespace {

/// So that a small damaged file is never opened, and a program does not start only to wait for a solid run.
void readStart(mount::ServedFolder& folder, ItemId item, const JobControl& control) {
    const auto file = folder.reader->open(folder.view.attributesOf(item).contents, control);
    std::vector<u8> bytes(file->size() <= 4 * MiB ? file->size() : 64 * KiB);
    file->read(0, bytes, control);
}

std::shared_ptr<mount::ServedFolder> awaitFolder(const mount::Shelves::Folder& folder,
                                                 const JobControl& control) {
    while (folder.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        control.checkpoint();
    return folder.get();
}

} // namespace

HandOutTask::HandOutTask(Workbench& workbench, const std::shared_ptr<ArchiveDocument>& document,
                         Selection selection, Purpose purpose, Use use, std::string folder)
    : Task(document, std::move(selection), Tr::tr("Reading %1").arg(document->name()), Urgency::AtOnce),
      m_workbench(workbench),
      m_purpose(purpose),
      m_use(std::move(use)),
      m_folder(std::move(folder)) {}

bool HandOutTask::repeats(const Task& other) const {
    if (!Task::repeats(other))
        return false;
    const auto& alike = static_cast<const HandOutTask&>(other);
    return m_purpose == alike.m_purpose && m_folder == alike.m_folder;
}

void HandOutTask::act() {
    if (m_purpose == Purpose::Drop || !ViewHost::instance().isUsable()) {
        stage();
        return;
    }
    // The user is here now, and will be in another program when the files are read.
    Selection needed = selection();
    needed.roots.resize(m_purpose == Purpose::Open ? 1 : needed.roots.size());
    run([needed](Job& job) { return unlockAhead(needed, job); },
        [this](const std::vector<Error>& locked) {
            if (locked.empty() || m_purpose == Purpose::Folder)
                share();
            else
                fail(locked.front());
        });
}

void HandOutTask::share() {
    // An opened file has all the archive around it, as a web page needs.
    const Selection served = m_purpose == Purpose::Copy ? selection() : Selection{selection().tree};
    try {
        const ViewHost::Share share = ViewHost::instance().share(m_workbench, reading(), served);
        run([folder = share.folder](Job& job) { return awaitFolder(folder, job.control); },
            [this, path = share.path](const std::shared_ptr<mount::ServedFolder>& folder) {
                if (folder)
                    handOut(path, folder);
                else
                    stage();
            });
    } catch (const Failure& failure) {
        fail(failure.error());
    }
}

void HandOutTask::handOut(const std::string& path, const std::shared_ptr<mount::ServedFolder>& folder) {
    run(
        [path, folder, purpose = m_purpose, first = selection().roots.front(),
         reading = reading()](Job& job) {
            TaskOutcome outcome{.items = {path}};
            if (purpose == Purpose::Copy) {
                outcome.items = pathsOfTopItems(path, folder->view);
                outcome.problems = folder->view.problems();
            } else if (purpose == Purpose::Open) {
                try {
                    const ItemId item = folder->view.itemOf(first);
                    readStart(*folder, item, job.control);
                    outcome.items = {joinPath(path, folder->view.pathOf(item))};
                } catch (const Failure& failure) {
                    job.control.checkpoint();
                    outcome = {.problems = {failure.error()}};
                    outcome.problems[0].entry = reading->browsed->tree().node(first).entry;
                    outcome.problems[0].entryPath = reading->browsed->tree().path(first);
                    blameChange(outcome.problems, *reading);
                }
            }
            return outcome;
        },
        [this](TaskOutcome outcome) {
            const Paths items = std::exchange(outcome.items, {});
            m_use(items);
            if (!outcome.problems.empty()) {
                outcome.telling = TaskOutcome::Telling::Dialog;
                outcome.sentence = m_purpose == Purpose::Open
                                       ? Tr::tr("%1 could not be opened")
                                             .arg(shown(selection().tree->name(selection().roots.front())))
                                       : Tr::tr("Some items were changed or left out");
                offerCommonRemedies(outcome);
            }
            finish(std::move(outcome));
        });
}

void HandOutTask::stage() {
    if (m_purpose == Purpose::Folder) {
        const Error obstacle = mount::obstacleToMounting().value_or(
            Error{.kind = ErrorKind::CannotMount, .file = "FUSE", .systemCode = EPERM});
        finish({.telling = TaskOutcome::Telling::Dialog,
                .sentence = Tr::tr("%1 cannot be shown as a folder").arg(document()->name()),
                .problems = {obstacle}});
        return;
    }
    run(
        [selection = selection(), folder = m_folder, reading = reading()](Job& job) {
            return outcomeOfExtraction(
                staging::stage(selection, folder.empty() ? staging::newFolderPath() : folder, job), selection,
                *reading);
        },
        [this](TaskOutcome outcome) {
            m_use(std::exchange(outcome.items, {}));
            outcome.explanation.clear();
            if (outcome.problems.empty())
                outcome.telling = TaskOutcome::Telling::Quiet;
            // A drop is over once it has been refused.
            if (m_purpose != Purpose::Drop)
                offerCommonRemedies(outcome);
            finish(std::move(outcome));
        });
}

void HandOutTask::fail(const Error& error) {
    m_use({});
    Task::fail(error);
}

Task::Retry HandOutTask::again() const {
    return [&workbench = m_workbench, document = document(), selection = selection(), purpose = m_purpose,
            use = m_use](Remedy) {
        return std::make_unique<HandOutTask>(workbench, document, selection, purpose, use);
    };
}

} // namespace rarebit::ui
