#pragma once

#include "ui/tasks/progress_display.h"

namespace rarebit::ui {

/// Runs tasks one after another, under one progress dialog and with one question at a time. A task that
/// waits for an answer lets the next one go on.
class TaskQueue final : public QObject {
    Q_OBJECT

public:
    /// `window` may be null; then no dialog has a parent.
    explicit TaskQueue(QWidget* window);
    ~TaskQueue() override { abandonAll(); }

    bool hasTaskLike(const Task& task) const;
    void submit(std::unique_ptr<Task> task);
    /// Whether ending it would lose work that the user asked for.
    bool isWorking() const;
    /// Stops every task, without an outcome.
    void abandonAll();

signals:
    void workSubmitted();

private:
    void schedule();
    void giveTurnToAsk();
    void cancelErrandOf(const Task& task);

    QWidget* m_window;
    std::vector<Task*> m_tasks;
    QTimer m_scheduling;
    ProgressDisplay m_progress;
};

} // namespace rarebit::ui
