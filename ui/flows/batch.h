#pragma once

#include "core/archive/volumes/likely_sets.h"
#include "ui/dialogs/summary_dialog.h"
#include "ui/jobs/extract_request.h"
#include "ui/tasks/task_queue.h"

#include <list>

namespace rarebit::ui {

/// What the user asked for in one go, up to the last dialog about it: one task, or one verb on many archives.
/// When all its tasks have ended it tells how, once, and runs the remedies that are chosen. Then it deletes
/// itself.
class Batch final : public QObject {
    Q_OBJECT

public:
    enum class Verb : u8 { ExtractHere, ExtractTo, Test };

    /// Unless the same task is under way.
    static void run(TaskQueue& queue, std::unique_ptr<Task> task);
    /// The volumes of a set count once. It begins when the event loop runs.
    static Batch* run(TaskQueue& queue, Verb verb, const Paths& locations);

signals:
    /// With the exit status that rarebit-cli would give for what was asked.
    void finished(int status);

private:
    using OutcomePointer = std::shared_ptr<const TaskOutcome>;
    struct Row {
        QPointer<Task> task{};
        OutcomePointer outcome{};
        std::unique_ptr<Task> lastStep{};
        Paths otherPaths{}; ///< Probably its other volumes. Those that are not get rows of their own.
        QPointer<QDialog> dialog{};
        bool isTold = false;
    };

    explicit Batch(TaskQueue& queue);
    void askWhere(const std::vector<LikelySet>& sets);
    void addArchive(Paths paths);
    void dropVolumesOf(const ArchiveDocument& document);
    void submit(Row& row, std::unique_ptr<Task> task);
    void takeOutcome(Row& row, const Task& task, const TaskOutcome& outcome);
    void cancelIfOurs(const Task& task);
    bool isWorking() const;
    void advance();
    void startLastSteps();
    void concludeMany();
    bool needsDialog(const TaskOutcome& outcome) const;
    void tell(Row& row);
    void show(Row& row, const OutcomePointer& outcome);
    void tryRemedy(Row& row, const TaskOutcome& outcome, Remedy remedy);
    void present(QDialog* dialog);
    SummaryDialog::Outcomes outcomes() const;

    TaskQueue& m_queue;
    std::optional<ExtractRequest> m_request; ///< Nothing for a test.
    std::shared_ptr<SharedAnswers> m_answers = std::make_shared<SharedAnswers>();
    std::list<Row> m_rows;
    QPointer<SummaryDialog> m_summary;
    QTimer m_advancing;
    size_t m_openDialogs = 0;
    bool m_isConcluded = false;
    bool m_isCancelled = false; ///< In the progress dialog, and nothing was tried again since.
};

} // namespace rarebit::ui
