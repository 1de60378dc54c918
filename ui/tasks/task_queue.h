#pragma once

#include "ui/tasks/progress_display.h"

namespace rarebit::ui {

/// Runs the tasks of one window, or of one menu command: one after another, under one progress dialog and
/// with one question at a time. A task that waits for an answer lets the next one go on.
class TaskQueue final : public QObject {
    Q_OBJECT

public:
    /// `window` may be null; then no dialog has a parent.
    explicit TaskQueue(QWidget* window);
    ~TaskQueue() override { qDeleteAll(std::exchange(m_tasks, {})); }

    QWidget* window() const { return m_window; }
    bool hasTaskLike(const Task& task) const;
    void submit(std::unique_ptr<Task> task);
    /// Whether ending it would lose work that the user asked for.
    bool isWorking() const;
    /// Stops every task, without an outcome.
    void abandonAll();

signals:
    void workSubmitted();
    void idle();
    void abandoned();
    /// In the progress dialog, while it showed this task.
    void cancelRequested(const rarebit::ui::Task& task);
    // These three are what a batch leaves to the window.
    void noticed(const rarebit::ui::TaskOutcome& outcome);
    void openRequested(const std::string& path);
    void closeRequested();

private:
    void schedule();
    void giveTurnToAsk();

    QWidget* m_window;
    std::vector<Task*> m_tasks;
    QTimer m_scheduling;
    ProgressDisplay m_progress;
};

} // namespace rarebit::ui
