#include "ui/tasks/progress_display.h"

#include "ui/desktop/busy_notice.h"
#include "ui/dialogs/progress_dialog.h"

namespace rarebit::ui {
namespace {

constexpr int tickMilliseconds = 100;
constexpr int patienceMilliseconds = 500;

bool isWork(const Task* task) {
    return !task->title().isEmpty();
}

bool isPaused(const Task* task) {
    return task->state() == Task::State::Paused;
}

} // namespace

ProgressDisplay::ProgressDisplay(QWidget* window, const std::vector<Task*>& tasks)
    : m_window(window), m_tasks(tasks) {
    connect(&m_ticker, &QTimer::timeout, this, &ProgressDisplay::update);
}

ProgressDisplay::~ProgressDisplay() {
    discard(m_dialog);
}

/// What the user waits for right now comes before what goes on behind it.
Task* ProgressDisplay::taskToShow() const {
    const auto rank = [](Task* task) {
        return std::tuple(isWork(task), task->state() != Task::State::Queued,
                          !task->questions().awaitsAnswer(), task->state() != Task::State::Held,
                          task->urgency());
    };
    const auto best = std::ranges::max_element(m_tasks, {}, rank);
    return best != m_tasks.end() && isWork(*best) ? *best : nullptr;
}

void ProgressDisplay::update() {
    Task* const task = taskToShow();
    if (task == nullptr) {
        m_ticker.stop();
        m_busy.reset();
        discard(std::exchange(m_dialog, nullptr));
        return;
    }
    const bool asking = task->questions().awaitsAnswer();
    if (asking || !m_ticker.isActive())
        m_undisturbed.start();
    if (!m_ticker.isActive())
        m_ticker.start(tickMilliseconds);
    const bool isOther = std::exchange(m_shown, task) != task;
    if (m_dialog && isOther)
        m_dialog->showTask(task->title(), isPaused(task));
    if (!m_dialog && m_undisturbed.elapsed() >= patienceMilliseconds)
        openDialog();
    if (!m_dialog)
        return;

    const JobControl::Progress progress = task->progress();
    m_dialog->showProgress(progress, task->selection().tree ? &task->selection().tree->archive() : nullptr);
    m_dialog->showWaiting(std::ranges::count_if(m_tasks, isWork) - 1);
    if (isPaused(task))
        m_busy.reset();
    else if (!m_busy)
        m_busy = std::make_unique<BusyNotice>(task->title());
    if (m_busy && progress.total > 0)
        m_busy->setProgress(
            std::min(1.0, static_cast<double>(progress.done) / static_cast<double>(progress.total)));
}

void ProgressDisplay::openDialog() {
    m_dialog = new ProgressDialog(m_window);
    m_dialog->showTask(m_shown->title(), isPaused(m_shown));
    connect(m_dialog, &ProgressDialog::cancelRequested, this, [this] {
        if (m_shown)
            emit cancelRequested(*m_shown);
    });
    connect(m_dialog, &ProgressDialog::pauseToggled, this, [this](bool paused) {
        using enum Task::State;
        if (m_shown)
            m_shown->changeState(paused ? Running : Paused, paused ? Paused : Running);
    });
    QDialog* question = nullptr;
    for (Task* task : m_tasks)
        question = question != nullptr ? question : task->questions().dialog();
    // It must not take the keys, or the sight, from a password being typed.
    m_dialog->setAttribute(Qt::WA_ShowWithoutActivating, question != nullptr);
    m_dialog->show();
    if (question != nullptr)
        question->raise();
}

} // namespace rarebit::ui
