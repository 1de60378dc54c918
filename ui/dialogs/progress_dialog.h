#pragma once

#include "core/archive/archive.h"
#include "ui/common/widgets.h"

#include <QElapsedTimer>

#include <deque>

class QProgressBar;

namespace rarebit::ui {

/// Shows a job's progress. Rejecting it asks for a cancel; it stays until the job has really stopped.
class ProgressDialog final : public BasicDialog {
    Q_OBJECT

public:
    explicit ProgressDialog(QWidget* parent);

    void showTask(const QString& title, bool paused);
    /// How many other tasks there are.
    void showWaiting(std::ptrdiff_t count);

    /// `archive`, if any, names the current entry.
    void showProgress(const JobControl::Progress& progress, const Archive* archive);
    void reject() override;

signals:
    void pauseToggled(bool paused);
    void cancelRequested();

private:
    void showPaused(bool paused);
    QString paceText(const JobControl::Progress& progress);

    ElidedLabel* m_heading = new ElidedLabel("heading");
    QLabel* m_waiting;
    QProgressBar* m_overall;
    QProgressBar* m_current;
    ElidedLabel* m_figures = new ElidedLabel("figures");
    ElidedLabel* m_entryName = new ElidedLabel("entryName");
    QPushButton* m_pause;
    QPushButton* m_cancel;
    bool m_paused = false;
    QElapsedTimer m_clock;
    std::deque<std::pair<qint64, u64>> m_samples; ///< Milliseconds and bytes, over the last few seconds.
};

} // namespace rarebit::ui
