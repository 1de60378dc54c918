#pragma once

#include "ui/tasks/task.h"

#include <QElapsedTimer>

namespace rarebit::ui {

class BusyNotice;
class ProgressDialog;

/// The one progress dialog of a queue, and what the desktop is told meanwhile. It appears once work has
/// lasted a moment, and stays until all of it is done.
class ProgressDisplay final : public QObject {
    Q_OBJECT

public:
    ProgressDisplay(QWidget* window, const std::vector<Task*>& tasks);
    ~ProgressDisplay() override;

    void update();

signals:
    void cancelRequested(const rarebit::ui::Task& shown);

private:
    Task* taskToShow() const;
    void openDialog();

    QWidget* m_window;
    const std::vector<Task*>& m_tasks;
    QPointer<Task> m_shown;
    QPointer<ProgressDialog> m_dialog;
    std::unique_ptr<BusyNotice> m_busy;
    QTimer m_ticker;
    QElapsedTimer
        m_undisturbed; ///< Since there was last nothing to do, or nothing but to wait for an answer.
};

} // namespace rarebit::ui
