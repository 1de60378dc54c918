#pragma once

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

    ~Task() override;

    /// Without one it is not work that could be lost, and shows no progress.
    const QString& title() const { return m_title; }
    Urgency urgency() const { return m_urgency; }
    const std::shared_ptr<ArchiveDocument>& document() const { return m_document; }
    const Selection& selection() const { return m_selection; }
    TaskQuestions& questions() { return m_questions; }
    JobControl::Progress progress() const { return m_bridge->control().progress(); }
    /// Whether it would only do again what `other` does, as after a second click.
    virtual bool repeats(const Task& other) const;

    /// Before it starts: lets it begin by asking where a missing volume is.
    void locateVolumeFirst() { m_locatesVolume = true; }
    void start();
    bool hasStarted() const { return m_started; }
    /// By the user.
    void setPaused(bool paused);
    bool isPaused() const { return m_paused; }
    /// By the queue.
    void setHeld(bool held);
    bool isHeld() const { return m_held; }
    void cancel();
    /// Ends it as another task's work.
    void withdraw();

    /// Tasks that were asked for together are cancelled together.
    const QObject* errand = nullptr;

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
    /// Makes the task that tries this one again with a remedy. It outlives this one.
    using Retry = std::function<std::unique_ptr<Task>(Remedy)>;
    virtual Retry again() const = 0;
    /// `sentence` has a place for the archive's name.
    TaskOutcome failureOutcome(const Error& error, const QString& sentence) const;
    void offerCommonRemedies(TaskOutcome& outcome) const;

    void read(ReadRequest request);
    const std::shared_ptr<const Reading>& reading() const { return m_reading; }
    /// A question of the task's own. If it is declined, the task ends quietly with `ifDeclined`.
    void ask(TaskQuestions::Question question, Error ifDeclined = {});
    void finish(TaskOutcome outcome);

    /// `work` takes the Job, on a worker. `done` takes its result, on the window's thread.
    template <typename Work, typename Done> void run(Work work, Done done) {
        m_working = true;
        runInBackground(
            this, [bridge = m_bridge, work = std::move(work)] { return work(bridge->job()); },
            [this, done = std::move(done)](auto&& outcome) {
                m_working = false;
                if (m_over)
                    return;
                if (outcome.error)
                    fail(*outcome.error);
                else
                    done(std::move(outcome.value));
            });
    }

private:
    void askWhereVolumeIs();
    void findSelectionAndAct();

    std::shared_ptr<ArchiveDocument> m_document;
    Selection m_selection;
    QString m_title;
    Urgency m_urgency;
    TaskQuestions m_questions;
    std::shared_ptr<QuestionBridge> m_bridge;
    std::shared_ptr<const Reading> m_reading;
    Error m_ifDeclined;
    bool m_locatesVolume = false;
    bool m_started = false;
    bool m_working = false;
    bool m_paused = false;
    bool m_held = false;
    bool m_over = false;
};

} // namespace rarebit::ui
