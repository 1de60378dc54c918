#include "ui/tasks/task.h"

#include "ui/common/text.h"
#include "ui/tasks/repair_task.h"

#include <cerrno>

namespace rarebit::ui {

Task::Task(std::shared_ptr<ArchiveDocument> document, Selection selection, QString title, Urgency urgency)
    : m_document(std::move(document)),
      m_selection(std::move(selection)),
      m_title(std::move(title)),
      m_urgency(urgency),
      m_questions(m_document->source().keyring),
      m_bridge(std::make_shared<QuestionBridge>(&m_questions, m_document->source().keyring)) {
    m_use.emplace(m_document->reading() ? m_document->reading()->realPath : m_document->path(), this);
    connect(&m_questions, &TaskQuestions::rejected, this, &Task::cancel);
}

Task::~Task() {
    m_bridge->control().cancel();
}

bool Task::repeats(const Task& other) const {
    return typeid(*this) == typeid(other) && m_document == other.m_document && m_title == other.m_title &&
           m_selection.roots == other.m_selection.roots && !other.m_bridge->control().isCancelled();
}

void Task::start() {
    m_state = State::Running;
    if (m_remedy != Remedy::Locate || !m_document->reading()) {
        begin();
        return;
    }
    askForPath(
        [this](QWidget* parent, const PathHandler& reply) {
            return makeVolumeChooser(parent, parentOf(m_document->path()), reply);
        },
        [this](const std::string& path) {
            read({.evenIfUnchanged = true, .asksForVolumes = true, .locatedVolume = path});
        });
}

void Task::begin() {
    read({.isFollowedByFullRead =
              m_urgency == Urgency::InTurn && m_selection.roots == std::vector{EntryTree::root}});
}

void Task::read(ReadRequest request) {
    const std::shared_ptr<const Reading> last = m_document->reading();
    run([source = m_document->source(), last, request = std::move(request),
         token = m_document->leaveReadingToTask()](
            Job& job) { return currentReading(source, last, request, job); },
        [this, last](std::shared_ptr<const Reading> current) {
            m_reading = std::move(current);
            m_use.emplace(m_reading->realPath, this);
            if (m_reading != last)
                m_document->adopt(m_reading);
            else
                m_document->setFailure(std::nullopt);
            if (!m_questions.wantsRepair()) {
                findSelectionAndAct();
                return;
            }
            // It was asked for a volume, and has done nothing.
            TaskOutcome outcome{.problems = m_reading->archive().info().problems,
                                .chosenRemedy = Remedy::Repair};
            if (!isFailure(outcome.worst()))
                outcome.problems = {{.kind = ErrorKind::Cancelled}};
            offerCommonRemedies(outcome);
            finish(std::move(outcome));
        });
}

void Task::findSelectionAndAct() {
    const std::shared_ptr<const EntryTree> tree = m_reading->browsed->sharedTree();
    if (!m_selection.tree || m_selection.tree == tree || m_selection.roots == std::vector{EntryTree::root}) {
        m_selection.tree = tree;
        act();
        return;
    }
    run([tree, earlier = m_selection](Job& job) { return sameIn(tree, earlier, job.control); },
        [this](Selection selection) {
            m_selection = std::move(selection);
            act();
        });
}

void Task::askForPath(const PathQuestion& question, const PathHandler& use, const Error& ifDeclined,
                      const std::function<std::optional<std::string>()>& lookAtDisk) {
    const auto pose = [this, question](const PathHandler& reply) {
        m_questions.pose([=](QWidget* parent) { return question(parent, reply); });
    };
    run([bridge = m_bridge, pose, lookAtDisk](Job&) { return bridge->askForPath(pose, lookAtDisk); },
        [=, this](const std::string& path) {
            if (path.empty())
                finish({.problems = {ifDeclined}});
            else
                use(path);
        });
}

void Task::changeState(State from, State to) {
    if (m_state != from)
        return;
    m_state = to;
    m_bridge->control().setPaused(to != State::Running);
}

void Task::cancel() {
    m_bridge->control().cancel();
    m_questions.dismiss();
    if (m_state == State::Queued)
        fail({.kind = ErrorKind::Cancelled});
}

void Task::withdraw() {
    m_bridge->control().cancel();
    finish({.telling = TaskOutcome::Telling::Unneeded});
}

void Task::fail(const Error& error) {
    TaskOutcome outcome =
        failureOutcome(error, m_reading ? Tr::tr("%1 could not be read") : Tr::tr("%1 could not be opened"));
    if (error.kind != ErrorKind::OtherFormat) {
        finish(std::move(outcome));
        return;
    }
    runInBackground(
        this, [path = error.file] { return OtherProgram::forContentsOf(path); },
        [this, outcome](const auto& program) mutable {
            outcome.otherProgram = program.value;
            if (!program.value)
                outcome.explanation = Tr::tr("No other installed program opens it either.");
            finish(std::move(outcome));
        });
}

TaskOutcome Task::failureOutcome(const Error& error, const QString& sentence) const {
    if (error.kind == ErrorKind::Cancelled)
        return {.telling = m_title.isEmpty() ? TaskOutcome::Telling::Quiet : TaskOutcome::Telling::Notice,
                .sentence = describe(error),
                .problems = {error}};
    TaskOutcome outcome{.telling = TaskOutcome::Telling::Dialog,
                        .sentence = sentence.arg(m_document->name()),
                        .problems = {error}};
    if (isUrl(m_document->path())) {
        outcome.problems = {
            {.kind = ErrorKind::CannotOpen, .file = m_document->path(), .systemCode = EREMOTE}};
        outcome.explanation = Tr::tr("That address has no path on this computer. Open the share in your file "
                                     "manager first, or copy the archive here.");
        return outcome;
    }
    offerCommonRemedies(outcome);
    if (error.kind == ErrorKind::RecoveryVolume)
        outcome.remedies.insert(Remedy::Repair);
    return outcome;
}

void Task::offerCommonRemedies(TaskOutcome& outcome) const {
    const Retry make = again();
    if (!make)
        return;
    outcome.remedies.insert({Remedy::OtherPassword, Remedy::TryAgain});
    if (m_reading)
        outcome.remedies.insert(Remedy::Locate);
    if (m_reading && m_reading->hasRecoveryData)
        outcome.remedies.insert(Remedy::Repair);
    outcome.taskFor = [document = m_document, make](Remedy remedy) {
        std::unique_ptr<Task> task =
            remedy == Remedy::Repair ? std::make_unique<RepairTask>(document) : make();
        task->setRemedy(remedy);
        return task;
    };
}

void Task::finish(TaskOutcome outcome) {
    if (std::exchange(m_state, State::Finished) == State::Finished)
        return;
    m_use.reset();
    m_questions.dismiss();
    outcome.archiveName = m_document->name();
    outcome.home = m_reading ? m_reading->writableHome : parentOf(m_document->path());
    emit finished(outcome);
    deleteLater();
}

} // namespace rarebit::ui
