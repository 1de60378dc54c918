#include "ui/tasks/repair_task.h"

#include "core/archive/volumes/volume_names.h"
#include "core/repair/repair.h"
#include "ui/common/text.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/staging.h"
#include "ui/desktop/writing_job.h"
#include "ui/dialogs/folder_dialog.h"

namespace rarebit::ui {
namespace {

TaskOutcome outcomeOf(RepairResult result) {
    TaskOutcome outcome{.telling = TaskOutcome::Telling::Dialog,
                        .sentence = Tr::tr("The archive could not be repaired"),
                        .problems = std::move(result.problems),
                        .items = std::move(result.paths)};
    if (outcome.wasCancelled())
        fail(ErrorKind::Cancelled);
    if (outcome.items.empty())
        return outcome;
    outcome.sentence = isFailure(outcome.worst()) ? Tr::tr("The archive was repaired in part")
                                                  : Tr::tr("The archive was repaired");
    QStringList facts;
    if (result.mendedBlocks > 0)
        facts << Tr::tr("%Ln damaged block(s) were mended.", nullptr, static_cast<int>(result.mendedBlocks));
    if (result.rebuiltVolumes > 0)
        facts << Tr::tr("%Ln volume(s) were rebuilt.", nullptr, static_cast<int>(result.rebuiltVolumes));
    if (facts.isEmpty() && outcome.problems.empty())
        outcome.sentence = Tr::tr("There was nothing to repair");
    facts << Tr::tr("The copy is in %1.").arg(shown(parentOf(outcome.items.front())));
    outcome.explanation = facts.join(' ');
    outcome.archiveToOpen = outcome.items.front();
    return outcome;
}

} // namespace

RepairTask::RepairTask(const std::shared_ptr<ArchiveDocument>& document)
    : Task(document, {}, Tr::tr("Repairing %1").arg(document->name()), Urgency::InTurn) {}

void RepairTask::begin() {
    run(
        [opened = document()->path(), last = document()->reading()](Job&) {
            const std::string path = last ? last->disk.followRename() : recoverPath(opened);
            return std::pair(path, writableFolderFor(staging::homeOf(path)));
        },
        [this](const auto& found) {
            std::tie(m_path, m_home) = found;
            askForFolder(
                Tr::tr("A repaired copy is written to another folder. The original stays as it is."));
        });
}

void RepairTask::askForFolder(const QString& explanation) {
    std::string name = Tr::tr("%1 (repaired)", "name of a folder").toStdString();
    name.replace(name.find("%1"), 2, setNameOf(m_path));
    const FolderQuestion question{"repairDialog",
                                  "test",
                                  Tr::tr("Repair %1").arg(document()->name()),
                                  explanation,
                                  Tr::tr("&Repair"),
                                  {joinPath(m_home, name)}};
    askForPath([question](QWidget* parent,
                          const PathHandler& reply) { return makeFolderDialog(parent, question, reply); },
               [this](const std::string& folder) {
                   m_folder = folder;
                   act();
               });
}

void RepairTask::act() {
    run(
        [path = m_path, chosen = m_folder, keyring = document()->source().keyring](Job& job) {
            const std::string folder = recoverPath(chosen);
            if (staging::contains(folder))
                return std::optional<TaskOutcome>();
            return std::optional(outcomeOf(
                writeInto(folder, [&] { return repairArchive(path, folder, {.keyring = keyring}, job); })));
        },
        [this](std::optional<TaskOutcome> outcome) {
            if (!outcome) {
                askForFolder(temporaryFolderWarning());
                return;
            }
            offerCommonRemedies(*outcome);
            outcome->remedies = {Remedy::OtherFolder};
            finish(std::move(*outcome));
        });
}

Task::Retry RepairTask::again() const {
    return [document = document()] { return std::make_unique<RepairTask>(document); };
}

} // namespace rarebit::ui
