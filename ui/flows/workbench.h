#pragma once

#include "ui/tasks/task_queue.h"

namespace rarebit::ui {

/// Where a window's tasks run, or those of a command line, and where word of them goes.
class Workbench final : public QObject {
    Q_OBJECT

public:
    /// `window` may be null; then no dialog has a parent.
    explicit Workbench(QWidget* window) : m_window(window), m_queue(window) {}

    QWidget* window() const { return m_window; }
    TaskQueue& queue() { return m_queue; }
    /// As an errand of its own, unless the same task is under way.
    void run(std::unique_ptr<Task> task);

signals:
    /// An outcome that needs no dialog.
    void noticed(const rarebit::ui::TaskOutcome& outcome);
    void openRequested(const std::string& path);
    void closeRequested();

private:
    QWidget* m_window;
    TaskQueue m_queue;
};

} // namespace rarebit::ui
