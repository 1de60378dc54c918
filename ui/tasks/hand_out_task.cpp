#include "ui/tasks/hand_out_task.h"

#include "core/view/unlock.h"
#include "ui/common/text.h"

namespace rarebit::ui {

HandOutTask::HandOutTask(QWidget* window, const std::shared_ptr<ArchiveDocument>& document,
                         Selection selection, HandOut::Purpose purpose, Use use,
                         std::shared_ptr<const HandOut> promised)
    : Task(document, std::move(selection), Tr::tr("Reading %1").arg(document->name()), Urgency::AtOnce),
      m_window(window),
      m_purpose(purpose),
      m_use(std::move(use)),
      m_promised(std::move(promised)) {}

bool HandOutTask::repeats(const Task& other) const {
    const auto* const alike = dynamic_cast<const HandOutTask*>(&other);
    return Task::repeats(other) && m_purpose == alike->m_purpose && m_promised == alike->m_promised;
}

void HandOutTask::act() {
    if (m_promised || !ViewHost::instance().isUsable()) {
        provide();
        return;
    }
    // The user is here now, and will be in another program when the files are read.
    Selection needed = selection();
    needed.roots.resize(m_purpose == HandOut::Purpose::Open ? 1 : needed.roots.size());
    run([needed](Job& job) { return unlockAhead(needed, job).locked; },
        [this](const std::vector<Error>& locked) {
            if (locked.empty() || m_purpose == HandOut::Purpose::Folder)
                provide();
            else
                fail(locked.front());
        });
}

void HandOutTask::provide() {
    const auto handOut =
        m_promised ? m_promised : std::make_shared<HandOut>(m_window, reading(), selection(), m_purpose);
    run([handOut](Job& job) { return handOut->provide(job); },
        [this](const HandOut::Files& files) {
            m_use(files.items);
            TaskOutcome outcome{.telling = files.problems.empty() ? TaskOutcome::Telling::Quiet
                                                                  : TaskOutcome::Telling::Dialog,
                                .problems = files.problems};
            if (!files.items.empty())
                outcome.sentence = Tr::tr("Some items were changed or left out");
            else if (m_purpose == HandOut::Purpose::Folder)
                outcome.sentence = Tr::tr("%1 cannot be shown as a folder").arg(document()->name());
            else if (m_purpose == HandOut::Purpose::Open)
                outcome.sentence = Tr::tr("%1 could not be opened")
                                       .arg(shown(selection().tree->name(selection().roots.front())));
            else
                outcome.sentence = Tr::tr("No file was extracted");
            offerCommonRemedies(outcome);
            finish(std::move(outcome));
        });
}

void HandOutTask::fail(const Error& error) {
    m_use({});
    Task::fail(error);
}

Task::Retry HandOutTask::again() const {
    if (m_promised)
        return nullptr;
    return [window = m_window, document = document(), selection = selection(), purpose = m_purpose,
            use = m_use] { return std::make_unique<HandOutTask>(window, document, selection, purpose, use); };
}

} // namespace rarebit::ui
