#include "ui/flows/errand.h"

#include "ui/desktop/file_manager.h"
#include "ui/dialogs/outcome_dialog.h"

namespace rarebit::ui {

using Telling = TaskOutcome::Telling;

void Errand::add(std::unique_ptr<Task> task) {
    m_outcomes.emplace_back();
    submit(std::move(task), [this, index = m_outcomes.size() - 1](const OutcomePointer& outcome) {
        m_outcomes[index] = outcome;
    });
}

void Errand::submit(std::unique_ptr<Task> task, const std::function<void(const OutcomePointer&)>& onOutcome) {
    ++m_holds;
    task->errand = this;
    task->questions().shared = m_answers;
    connect(task.get(), &Task::finished, this, [this, onOutcome](const TaskOutcome& outcome) {
        if (outcome.chosenRemedy)
            submit(outcome.taskFor(*outcome.chosenRemedy), onOutcome);
        else
            onOutcome(std::make_shared<const TaskOutcome>(outcome));
        release();
    });
    m_workbench.queue().submit(std::move(task));
}

void Errand::release() {
    if (--m_holds > 0)
        return;
    if (!std::exchange(m_concluded, true))
        conclude();
    if (m_holds > 0)
        return;
    std::optional<Category> worst;
    for (const OutcomePointer& outcome : m_outcomes)
        worst = std::max(worst, outcome->worst());
    emit finished(worst);
    deleteLater();
}

void Errand::conclude() {
    std::erase_if(m_outcomes,
                  [](const OutcomePointer& outcome) { return outcome->telling == Telling::Unneeded; });
    if (m_outcomes.size() == 1)
        tell(0);
    else if (!m_outcomes.empty())
        concludeMany();
}

void Errand::concludeMany() {
    TaskOutcome all{.sentence = summarySentence(m_outcomes), .items = itemsOf(m_outcomes)};
    bool allCancelled = all.items.empty();
    bool someUndone = false;
    for (const OutcomePointer& outcome : m_outcomes) {
        all.telling = std::max(all.telling, outcome->telling);
        all.opensFolder = all.opensFolder || outcome->opensFolder;
        allCancelled = allCancelled && outcome->wasCancelled();
        someUndone = someUndone || outcome->worst() > Category::Notice;
    }
    if (all.opensFolder)
        showInFolder(m_workbench.window(), all.items);
    if (allCancelled) {
        emit m_workbench.noticed(*m_outcomes.front());
    } else if (someUndone ||
               all.telling >= (m_workbench.window() != nullptr ? Telling::Dialog : Telling::OutOfSight)) {
        m_summary = new SummaryDialog(m_workbench.window(), m_outcomes);
        connect(m_summary, &SummaryDialog::detailsRequested, this, &Errand::showOutcome);
        present(m_summary);
    } else {
        emit m_workbench.noticed(all);
    }
}

void Errand::tell(size_t index) {
    const TaskOutcome& outcome = *m_outcomes[index];
    if (outcome.opensFolder && !m_summary)
        showInFolder(m_workbench.window(), outcome.items);
    const bool isOutOfSight =
        outcome.telling == Telling::OutOfSight && m_workbench.window() == nullptr && !m_summary;
    if (outcome.telling == Telling::Dialog || isOutOfSight)
        showOutcome(index);
    else if (outcome.telling != Telling::Quiet)
        emit m_workbench.noticed(outcome);
    if (outcome.closesWindow)
        emit m_workbench.closeRequested();
}

void Errand::showOutcome(size_t index) {
    if (const QPointer<QDialog>& open = m_dialogs[index]; open && open->isVisible()) {
        open->activateWindow();
        return;
    }
    OutcomeDialog* dialog = OutcomeDialog::make(m_workbench.window(), m_outcomes[index]);
    m_dialogs[index] = dialog;
    connect(dialog, &OutcomeDialog::remedyChosen, this,
            [this, index](Remedy remedy) { tryRemedy(index, remedy); });
    connect(dialog, &OutcomeDialog::openRequested, &m_workbench, &Workbench::openRequested);
    present(dialog);
}

void Errand::tryRemedy(size_t index, Remedy remedy) {
    if (remedy == Remedy::OtherFolder)
        m_answers->otherFolder.clear();
    std::unique_ptr<Task> task = m_outcomes[index]->taskFor(remedy);
    if (m_workbench.queue().hasTaskLike(*task))
        return;
    submit(std::move(task), [this, index](const OutcomePointer& outcome) {
        // Who backs out of a remedy is where they were, and may want another.
        if (outcome->wasCancelled() && outcome->telling == Telling::Quiet) {
            showOutcome(index);
            return;
        }
        m_outcomes[index] = outcome;
        if (m_summary)
            m_summary->showOutcomes(m_outcomes);
        tell(index);
    });
}

void Errand::present(QDialog* dialog) {
    ++m_holds;
    connect(dialog, &QDialog::finished, this, &Errand::release);
    dialog->show();
}

} // namespace rarebit::ui
