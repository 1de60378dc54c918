#pragma once

#include "core/base/file_use.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/task_questions.h"
#include "ui/document/archive_document.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// One verb on one archive. It makes sure that the archive is read as it is on disk now, acts, and ends with
/// exactly one outcome; then it deletes itself. Deleting it earlier cancels it without a word.
class Task : public QObject {
    Q_OBJECT

public:
    enum class Urgency : u8 {
        InTurn, ///< After the work before it: two long jobs on one disk only slow each other.
        AtOnce,
    };
    /// From its start to its end it has a worker, which sleeps while a question is open.
    enum class State : u8 {
        Queued,
        Running,
        Paused, ///< By the user.
        Held,   ///< By the queue: another task went on while this one was asking.
        Finished,
    };

    ~Task() override;

    /// Without one it is not work that could be lost, and shows no progress.
    const QString& title() const { return m_title; }
    Urgency urgency() const { return m_urgency; }
    State state() const { return m_state; }
    const std::shared_ptr<ArchiveDocument>& document() const { return m_document; }
    const Selection& selection() const { return m_selection; }
    TaskQuestions& questions() { return m_questions; }
    JobControl::Progress progress() const { return m_bridge->control().progress(); }
    /// Whether it would only do again what `other` does, as after a second click.
    virtual bool repeats(const Task& other) const;

    /// What is left to do after this outcome, once all of the batch has ended. Null if nothing is.
    virtual std::unique_ptr<Task> lastStepAfter(const TaskOutcome& /*outcome*/) const { return nullptr; }

    /// With which it tries again what another task could not do.
    std::optional<Remedy> remedy() const { return m_remedy; }
    void setRemedy(Remedy remedy) { m_remedy = remedy; }
    void start();
    /// Among Running, Paused and Held. Does nothing unless it is in the state `from`.
    void changeState(State from, State to);
    void cancel();
    /// Ends it as another task's work.
    void withdraw();

signals:
    void finished(const rarebit::ui::TaskOutcome& outcome);

protected:
    /// `selection` may be of an earlier reading. Without a tree it is the whole archive.
    Task(std::shared_ptr<ArchiveDocument> document, Selection selection, QString title, Urgency urgency);

    /// By default: read(), and then act().
    virtual void begin();
    /// reading() and selection() are now up to date.
    virtual void act() = 0;
    /// For an error, or a cancel, that stopped the whole task.
    virtual void fail(const Error& error);
    /// Makes the task that tries this one again. It outlives this one, and is null if there are no remedies.
    using Retry = std::function<std::unique_ptr<Task>()>;
    virtual Retry again() const { return nullptr; }
    /// `sentence` has a place for the archive's name.
    TaskOutcome failureOutcome(const Error& error, const QString& sentence) const;
    void offerCommonRemedies(TaskOutcome& outcome) const;

    void read(ReadRequest request);
    const std::shared_ptr<const Reading>& reading() const { return m_reading; }
    /// Makes a dialog that gives a path; or gives it at once, and returns null.
    using PathQuestion = std::function<QDialog*(QWidget* parent, const PathHandler& reply)>;
    /// If it is declined, the task ends quietly with `ifDeclined`.
    void askForPath(const PathQuestion& question, const PathHandler& use, const Error& ifDeclined = {},
                    const std::function<std::optional<std::string>()>& lookAtDisk = {});
    void finish(TaskOutcome outcome);

    /// `work` takes the Job, on a worker. `done` takes its result, on the window's thread.
    template <typename Work, typename Done> void run(Work work, Done done) {
        runInBackground(
            this, [bridge = m_bridge, work = std::move(work)] { return work(bridge->job()); },
            [this, done = std::move(done)](auto&& outcome) {
                if (m_state == State::Finished)
                    return;
                if (outcome.error)
                    fail(*outcome.error);
                else
                    done(std::move(outcome.value));
            });
    }

private:
    void findSelectionAndAct();

    std::shared_ptr<ArchiveDocument> m_document;
    Selection m_selection;
    QString m_title;
    Urgency m_urgency;
    TaskQuestions m_questions;
    std::shared_ptr<QuestionBridge> m_bridge;
    std::shared_ptr<const Reading> m_reading;
    std::optional<FileUse> m_use;
    std::optional<Remedy> m_remedy;
    State m_state = State::Queued;
};

} // namespace rarebit::ui
