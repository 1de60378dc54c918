#include "ui/window/banner_messages.h"

#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/dialogs/problem_groups.h"
#include "ui/flows/batch.h"
#include "ui/jobs/known_passwords.h"
#include "ui/tasks/open_task.h"
#include "ui/tasks/repair_task.h"
#include "ui/tasks/unlock_task.h"
#include "ui/window/banner.h"

namespace rarebit::ui {
namespace {

void addRemedy(Banner& banner, Remedy remedy, const std::weak_ptr<ArchiveDocument>& current,
               TaskQueue& queue) {
    banner.addButton(remedyText(remedy), remedyObjectName(remedy), [remedy, current, &queue] {
        const std::shared_ptr<ArchiveDocument> document = current.lock();
        if (remedy == Remedy::Repair) {
            Batch::run(queue, std::make_unique<RepairTask>(document));
            return;
        }
        auto task = std::make_unique<OpenTask>(document);
        task->setRemedy(remedy);
        Batch::run(queue, std::move(task));
    });
}

void addDetails(Banner& banner, const TaskOutcome& outcome) {
    banner.addButton(Tr::tr("Details"), "details",
                     [&banner, details = std::make_shared<const TaskOutcome>(outcome)] {
                         OutcomeDialog::make(banner.window(), details)->open();
                     });
}

void showScanProblems(Banner& banner, const std::shared_ptr<ArchiveDocument>& document, TaskQueue& queue) {
    const Reading& reading = *document->reading();
    const std::vector<Error>& problems = reading.archive().info().problems;
    Remedies possible{Remedy::Locate};
    if (reading.hasRecoveryData)
        possible.insert(Remedy::Repair);
    const ProblemGroup gravest = groupProblems(problems, possible).front();
    banner.showMessage(gravest.category == Category::Notice ? Banner::Tone::Neutral : Banner::Tone::Warning,
                       gravest.sentence);
    for (const Remedy remedy : gravest.remedies)
        addRemedy(banner, remedy, document, queue);
    if (problems.size() == 1 && gravest.sentence == describeWithVolume(problems.front()))
        return;
    addDetails(banner, {.sentence = document->name(), .problems = problems, .archiveName = document->name()});
}

} // namespace

void showArchiveState(Banner& banner, const std::shared_ptr<ArchiveDocument>& document, TaskQueue& queue) {
    const Reading* const reading = document ? document->reading().get() : nullptr;
    const std::optional<Error> failure = reading != nullptr ? document->failure() : std::nullopt;
    if (failure) {
        banner.showMessage(Banner::Tone::Warning, Tr::tr("This is the archive as it was earlier.") + ' ' +
                                                      describeWithVolume(*failure));
        addRemedy(banner, Remedy::TryAgain, document, queue);
    } else if (reading == nullptr || reading->archive().info().problems.empty()) {
        banner.hide();
    } else if (document->isChanging() &&
               std::ranges::any_of(reading->archive().info().problems, isDamageOrLoss)) {
        banner.showMessage(Banner::Tone::Neutral,
                           Tr::tr("The archive is still being written. Its files appear as they arrive."));
    } else {
        showScanProblems(banner, document, queue);
    }
}

void showNotice(Banner& banner, const TaskOutcome& outcome) {
    if (isFailure(outcome.worst()) && !outcome.wasCancelled()) {
        banner.showMessage(Banner::Tone::Warning, outcome.sentence + '\n' +
                                                      groupProblems(outcome.problems, {}).front().sentence +
                                                      ' ' + outcome.explanation);
        addDetails(banner, outcome);
        return;
    }
    const bool isGood = !outcome.wasCancelled() && !outcome.items.empty();
    banner.showMessage(isGood ? Banner::Tone::Good : Banner::Tone::Neutral,
                       (outcome.sentence + '\n' + explanationOf(outcome)).trimmed());
    if (!outcome.items.empty())
        banner.addButton(Tr::tr("Show in &Folder"), "showInFolder",
                         [&banner, items = outcome.items] { showInFolder(banner.window(), items); });
}

void offerToBeDefault(Banner& banner) {
    if (settings::offeredToBeDefault.get())
        return;
    ifNotDefaultProgram(&banner, [&banner] {
        settings::offeredToBeDefault.set(true);
        banner.showMessage(Banner::Tone::Neutral, Tr::tr("Open RAR archives with Rarebit from now on?"));
        banner.addButton(Tr::tr("Make It the Default"), "makeDefault", [&banner] {
            becomeDefaultProgram(&banner, [&banner](bool succeeded) {
                banner.showMessage(succeeded ? Banner::Tone::Good : Banner::Tone::Warning,
                                   succeeded ? Tr::tr("Rarebit now opens RAR archives.")
                                             : Tr::tr("The default could not be changed."));
            });
        });
    });
}

void offerPassword(Banner& banner, const std::shared_ptr<ArchiveDocument>& document,
                   const std::shared_ptr<const EntryTree>& tree, EntryId locked, TaskQueue& queue) {
    const auto ask = [document = std::weak_ptr(document), tree, locked, &queue] {
        for (NodeId node = 1; node < tree->size() && !document.expired(); ++node) {
            if (tree->node(node).entry == locked && !tree->node(node).folder)
                Batch::run(queue, std::make_unique<UnlockTask>(document.lock(), Selection{tree, {node}}));
        }
    };
    // A password from anywhere is tried at once. If it does not fit, the banner comes back.
    QObject::connect(&KnownPasswords::instance(), &KnownPasswords::added,
                     banner.addButton(Tr::tr("Enter &Password…"), "enterPassword", ask),
                     [&banner] { banner.hide(); });
}

} // namespace rarebit::ui
