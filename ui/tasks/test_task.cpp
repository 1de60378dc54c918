#include "ui/tasks/test_task.h"

#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

QString countOfIntact(const IntegrityReport& integrity) {
    size_t files = 0;
    size_t intact = 0;
    for (EntryId id = 0; id < integrity.archive->size(); ++id) {
        if (integrity.archive->entry(id).type != EntryType::Directory) {
            ++files;
            intact += integrity.report.verdicts[id] == Verdict::Intact ? 1U : 0U;
        }
    }
    return Tr::tr("Found intact: %1 of %Ln file(s).", nullptr, static_cast<int>(files))
        .arg(countText(intact));
}

TaskOutcome testWhole(const Selection& selection, const Reading& reading, Job& job) {
    const auto integrity = std::make_shared<const IntegrityReport>(checkIntegrity(selection, job));
    job.control.checkpoint();
    TaskOutcome outcome{.telling = TaskOutcome::Telling::Dialog, .problems = integrity->allProblems()};
    if (blameChange(outcome.problems, reading)) {
        outcome.sentence = coreText(outcomeLabel(IntegrityReport::Outcome::NotFullyTested));
        return outcome;
    }
    outcome.sentence = coreText(outcomeLabel(integrity->outcome));
    outcome.explanation = countOfIntact(*integrity) + ' ' + coreText(recoveryLabel(integrity->recovery));
    outcome.integrity = integrity;
    return outcome;
}

} // namespace

TestTask::TestTask(const std::shared_ptr<ArchiveDocument>& document)
    : Task(document, {}, Tr::tr("Testing %1").arg(document->name()), Urgency::InTurn) {}

void TestTask::act() {
    run([selection = selection(),
         reading = reading()](Job& job) { return testWhole(selection, *reading, job); },
        [this](TaskOutcome outcome) {
            offerCommonRemedies(outcome);
            if (outcome.integrity) {
                const RecoveryState& recovery = outcome.integrity->recovery;
                if (recovery.enough.value_or(false) || recovery.mendableBlocks > 0)
                    outcome.remedies.insert(Remedy::Repair);
                else
                    outcome.remedies.erase(Remedy::Repair);
                document()->setLastTest(outcome.integrity);
            }
            finish(std::move(outcome));
        });
}

Task::Retry TestTask::again() const {
    return [document = document()] { return std::make_unique<TestTask>(document); };
}

} // namespace rarebit::ui
