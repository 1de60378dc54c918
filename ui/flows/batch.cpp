#include "ui/flows/batch.h"

#include "core/report/exit_status.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/shares.h"
#include "ui/desktop/staging.h"
#include "ui/dialogs/extract_dialog.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/repair_task.h"
#include "ui/tasks/test_task.h"

namespace rarebit::ui {

using Telling = TaskOutcome::Telling;

Batch::Batch(TaskQueue& queue) : QObject(&queue), m_queue(queue) {
    m_advancing.setSingleShot(true);
    connect(&m_advancing, &QTimer::timeout, this, &Batch::advance);
    connect(&queue, &TaskQueue::cancelRequested, this, &Batch::cancelIfOurs);
    connect(&queue, &TaskQueue::abandoned, this, [this] { delete this; });
}

void Batch::run(TaskQueue& queue, std::unique_ptr<Task> task) {
    if (queue.hasTaskLike(*task))
        return;
    auto* batch = new Batch(queue);
    batch->submit(batch->m_rows.emplace_back(), std::move(task));
}

Batch* Batch::run(TaskQueue& queue, Verb verb, const Paths& locations) {
    auto* batch = new Batch(queue);
    findSets(batch, locations, [batch, verb](const std::vector<LikelySet>& sets) {
        if (verb == Verb::ExtractTo) {
            batch->askWhere(sets);
            return;
        }
        batch->m_request = verb == Verb::Test ? std::nullopt : std::optional(ExtractRequest());
        for (const LikelySet& set : sets)
            batch->addArchive(set.paths);
    });
    return batch;
}

void Batch::askWhere(const std::vector<LikelySet>& sets) {
    runInBackground(
        this, [first = sets.front().paths.front()] { return writableFolderFor(staging::homeOf(first)); },
        [this, sets](const Outcome<std::string>& folder) {
            auto* dialog = new ExtractDialog(m_queue.window(), {sets, folder.value});
            connect(dialog, &ExtractDialog::chosen, this, [this, sets](const ExtractRequest& request) {
                m_request = request;
                for (const LikelySet& set : sets)
                    addArchive(set.paths);
            });
            connect(dialog, &QDialog::rejected, this, [this] { m_advancing.start(); });
            dialog->open();
        });
}

void Batch::addArchive(Paths paths) {
    const auto document = std::make_shared<ArchiveDocument>(paths.front());
    m_answers->filesOfArchives[document.get()] = {paths.front()};
    paths.erase(paths.begin());
    connect(document.get(), &ArchiveDocument::changed, this,
            [this, read = document.get()] { dropVolumesOf(*read); });
    Row& row = m_rows.emplace_back(Row{.otherPaths = std::move(paths)});
    if (m_request)
        submit(row, std::make_unique<ExtractTask>(document, Selection(), *m_request));
    else
        submit(row, std::make_unique<TestTask>(document));
}

void Batch::dropVolumesOf(const ArchiveDocument& document) {
    const std::shared_ptr<const Reading>& reading = document.reading();
    if (!reading)
        return;
    m_answers->filesOfArchives[&document] = reading->archive().info().files();
    for (Row& row : m_rows) {
        std::erase_if(row.otherPaths, [&](const std::string& path) { return reading->includes(path); });
        if (row.task && !row.outcome && !row.task->document()->reading() &&
            reading->includes(row.task->document()->path()))
            row.task->withdraw();
    }
}

void Batch::submit(Row& row, std::unique_ptr<Task> task) {
    row.task = task.get();
    task->questions().shared = m_answers;
    connect(task.get(), &Task::finished, this, [this, &row](const TaskOutcome& outcome) {
        m_advancing.start();
        takeOutcome(row, *std::exchange(row.task, nullptr), outcome);
    });
    m_queue.submit(std::move(task));
}

void Batch::takeOutcome(Row& row, const Task& task, const TaskOutcome& outcome) {
    const bool isRemedy = task.remedy() && row.outcome;
    if (isRemedy && outcome.wasCancelled() && outcome.telling == Telling::Quiet) {
        // If the user cancels a remedy, show the earlier outcome again.
        if (row.outcome->telling != Telling::Quiet)
            show(row, row.outcome);
        return;
    }
    if (isRemedy && dynamic_cast<const RepairTask*>(&task) != nullptr) {
        // A repair does not do what was asked, so that outcome stands.
        TaskOutcome asked = *row.outcome;
        asked.archiveToOpen = outcome.archiveToOpen;
        row.outcome = std::make_shared<const TaskOutcome>(std::move(asked));
        if (!outcome.wasCancelled())
            show(row, std::make_shared<const TaskOutcome>(outcome));
        return;
    }
    row.outcome = std::make_shared<const TaskOutcome>(outcome);
    row.isTold = false;
    row.lastStep = outcome.telling != Telling::Unneeded ? task.lastStepAfter(outcome) : nullptr;
    if (outcome.wasTrashed || outcome.telling == Telling::Unneeded)
        m_answers->filesOfArchives.erase(task.document().get());
    if (outcome.wasTrashed) {
        m_answers->asksBeforeReplacing = true;
        m_answers->conflictRule.reset();
    }
    // After a cancel, the other volumes would only ask the same again.
    if (Paths others = std::exchange(row.otherPaths, {}); !others.empty() && !outcome.wasCancelled())
        addArchive(std::move(others));
    if (outcome.chosenRemedy)
        tryRemedy(row, outcome, *outcome.chosenRemedy);
}

void Batch::cancelIfOurs(const Task& task) {
    if (std::ranges::none_of(m_rows, [&](const Row& row) { return row.task == &task; }))
        return;
    m_isCancelled = true;
    for (Row& row : m_rows) {
        row.otherPaths.clear();
        if (row.task)
            row.task->cancel();
    }
}

bool Batch::isWorking() const {
    return std::ranges::any_of(m_rows, [](const Row& row) { return !row.task.isNull(); });
}

void Batch::advance() {
    if (!isWorking())
        startLastSteps();
    if (isWorking() || m_advancing.isActive())
        return;
    m_rows.remove_if([](const Row& row) { return row.outcome->telling == Telling::Unneeded; });
    if (m_summary)
        m_summary->showOutcomes(outcomes());
    if (!std::exchange(m_isConcluded, true) && m_rows.size() > 1)
        concludeMany();
    for (Row& row : m_rows) {
        if (!std::exchange(row.isTold, true))
            tell(row);
    }
    if (m_openDialogs > 0)
        return;
    std::optional<Category> worst = m_rows.empty() ? std::optional(Category::Cancelled) : std::nullopt;
    for (const Row& row : m_rows)
        worst = graverOf(worst, row.outcome->worst());
    emit finished(exitStatusOf(worst));
    deleteLater();
}

/// Not before now: until its last archive, the batch may replace what an earlier one wrote.
void Batch::startLastSteps() {
    for (Row& row : m_rows) {
        if (!row.lastStep)
            continue;
        submit(row, std::move(row.lastStep));
        if (m_isCancelled)
            row.task->cancel();
    }
}

void Batch::concludeMany() {
    const SummaryDialog::Outcomes each = outcomes();
    TaskOutcome all{.sentence = summarySentence(each), .items = itemsOf(each)};
    bool allCancelled = all.items.empty();
    for (Row& row : m_rows) {
        const TaskOutcome& outcome = *row.outcome;
        const bool needsRow = isFailure(outcome.worst()) || outcome.wasTrashed;
        all.telling = std::max(all.telling, needsRow ? Telling::Dialog : outcome.telling);
        all.opensFolder = all.opensFolder || outcome.opensFolder;
        allCancelled = allCancelled && outcome.wasCancelled();
        row.isTold = true;
    }
    if (all.opensFolder)
        showInFolder(m_queue.window(), all.items);
    if (allCancelled || !needsDialog(all)) {
        emit m_queue.noticed(allCancelled ? *each.front() : all);
        return;
    }
    m_summary = new SummaryDialog(m_queue.window(), each);
    connect(m_summary, &SummaryDialog::detailsRequested, this, [this](int index) {
        Row& row = *std::next(m_rows.begin(), index);
        show(row, row.outcome);
    });
    present(m_summary);
}

bool Batch::needsDialog(const TaskOutcome& outcome) const {
    const bool hasNoOtherPlace = m_queue.window() == nullptr && !m_summary;
    return outcome.telling >= (hasNoOtherPlace ? Telling::OutOfSight : Telling::Dialog);
}

void Batch::tell(Row& row) {
    const TaskOutcome& outcome = *row.outcome;
    if (outcome.opensFolder && !m_summary)
        showInFolder(m_queue.window(), outcome.items);
    if (needsDialog(outcome))
        show(row, row.outcome);
    else if (outcome.telling != Telling::Quiet)
        emit m_queue.noticed(outcome);
    if (outcome.closesWindow)
        emit m_queue.closeRequested();
}

void Batch::show(Row& row, const OutcomePointer& outcome) {
    if (row.dialog && row.dialog->isVisible()) {
        row.dialog->activateWindow();
        return;
    }
    OutcomeDialog* dialog = OutcomeDialog::make(m_queue.window(), outcome);
    row.dialog = dialog;
    connect(dialog, &OutcomeDialog::remedyChosen, this,
            [this, &row, outcome](Remedy remedy) { tryRemedy(row, *outcome, remedy); });
    connect(dialog, &OutcomeDialog::openRequested, &m_queue, &TaskQueue::openRequested);
    present(dialog);
}

void Batch::tryRemedy(Row& row, const TaskOutcome& outcome, Remedy remedy) {
    if (row.task)
        return;
    if (remedy == Remedy::OtherFolder)
        m_answers->otherFolder.clear();
    m_isCancelled = false;
    if (std::unique_ptr<Task> task = outcome.taskFor(remedy); !m_queue.hasTaskLike(*task))
        submit(row, std::move(task));
}

void Batch::present(QDialog* dialog) {
    ++m_openDialogs;
    connect(dialog, &QDialog::finished, this, [this] {
        --m_openDialogs;
        m_advancing.start();
    });
    dialog->show();
}

SummaryDialog::Outcomes Batch::outcomes() const {
    SummaryDialog::Outcomes each;
    for (const Row& row : m_rows)
        each.push_back(row.outcome);
    return each;
}

} // namespace rarebit::ui
