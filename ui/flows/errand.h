#pragma once

#include "ui/dialogs/summary_dialog.h"
#include "ui/flows/workbench.h"

namespace rarebit::ui {

/// The tasks that the user asked for in one go, up to the last dialog about them. When all have ended it
/// tells how, once, and runs the remedies that are chosen. It deletes itself after that.
class Errand final : public QObject {
    Q_OBJECT

public:
    explicit Errand(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {}

    void add(std::unique_ptr<Task> task);

signals:
    void finished(std::optional<rarebit::Category> worst);

private:
    using OutcomePointer = std::shared_ptr<const TaskOutcome>;

    void submit(std::unique_ptr<Task> task, const std::function<void(const OutcomePointer&)>& onOutcome);
    void conclude();
    void concludeMany();
    void tell(size_t index);
    void showOutcome(size_t index);
    void tryRemedy(size_t index, Remedy remedy);
    void present(QDialog* dialog);
    void release();

    Workbench& m_workbench;
    std::shared_ptr<SharedAnswers> m_answers = std::make_shared<SharedAnswers>();
    SummaryDialog::Outcomes m_outcomes;
    QPointer<SummaryDialog> m_summary;
    std::map<size_t, QPointer<QDialog>> m_dialogs;
    size_t m_holds = 0; ///< Tasks under way and open dialogs.
    bool m_concluded = false;
};

} // namespace rarebit::ui
