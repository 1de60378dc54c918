#include "ui/tasks/task_queue.h"

namespace rarebit::ui {
namespace {

/// Each one holds on to its threads and its memory.
constexpr std::ptrdiff_t mostWaitingForAnswers = 64;

bool isAsking(Task* task) {
    return task->questions().awaitsAnswer();
}

} // namespace

TaskQueue::TaskQueue(QWidget* window) : m_window(window), m_progress(window, m_tasks) {
    m_scheduling.setSingleShot(true);
    connect(&m_scheduling, &QTimer::timeout, this, &TaskQueue::schedule);
    connect(&m_progress, &ProgressDisplay::cancelRequested, this, &TaskQueue::cancelRequested);
}

bool TaskQueue::hasTaskLike(const Task& task) const {
    return std::ranges::any_of(m_tasks, [&](const Task* other) { return task.repeats(*other); });
}

void TaskQueue::submit(std::unique_ptr<Task> task) {
    Task* const added = m_tasks.emplace_back(task.release());
    added->setParent(this);
    connect(&added->questions(), &TaskQuestions::changed, &m_scheduling, qOverload<>(&QTimer::start));
    connect(added, &Task::finished, this, [this, added] {
        std::erase(m_tasks, added);
        m_scheduling.start();
    });
    if (!added->title().isEmpty())
        emit workSubmitted();
    if (added->urgency() == Task::Urgency::AtOnce)
        added->start();
    m_scheduling.start();
}

bool TaskQueue::isWorking() const {
    return std::ranges::any_of(m_tasks, [](const Task* task) { return !task->title().isEmpty(); });
}

void TaskQueue::abandonAll() {
    qDeleteAll(std::exchange(m_tasks, {}));
    emit abandoned();
    m_progress.update();
}

void TaskQueue::schedule() {
    using enum Task::State;
    giveTurnToAsk();
    const bool isOneRunning = std::ranges::any_of(m_tasks, [](Task* task) {
        return task->urgency() == Task::Urgency::InTurn &&
               (task->state() == Running || task->state() == Paused) && !isAsking(task);
    });
    const bool mayStart = std::ranges::count_if(m_tasks, isAsking) < mostWaitingForAnswers;
    const auto next = std::ranges::find_if(m_tasks, [&](const Task* task) {
        return task->state() == Held || (mayStart && task->state() == Queued);
    });
    if (!isOneRunning && next != m_tasks.end()) {
        if (Task* const task = *next; task->state() == Held)
            task->changeState(Held, Running);
        else
            task->start();
        m_scheduling.start();
    }
    m_progress.update();
    if (!isWorking())
        emit idle();
}

void TaskQueue::giveTurnToAsk() {
    if (std::ranges::any_of(m_tasks, [](Task* task) { return task->questions().dialog() != nullptr; }))
        return;
    for (Task* task : std::vector(m_tasks)) {
        if (!task->questions().awaitsTurn())
            continue;
        // One answer may serve many tasks, which must not all go on at once.
        if (task->urgency() == Task::Urgency::InTurn)
            task->changeState(Task::State::Running, Task::State::Held);
        if (task->questions().takeTurn(m_window)) {
            task->changeState(Task::State::Held, Task::State::Running);
            return;
        }
    }
}

} // namespace rarebit::ui
