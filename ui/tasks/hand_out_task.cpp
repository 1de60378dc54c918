#include "ui/tasks/hand_out_task.h"

#include "ui/common/text.h"
#include "ui/desktop/staging.h"
#include "ui/tasks/extraction_outcome.h"

namespace rarebit::ui {

HandOutTask::HandOutTask(const std::shared_ptr<ArchiveDocument>& document, Selection selection,
                         std::string purpose, Use use, std::string folder)
    : Task(document, std::move(selection), Tr::tr("Extracting %1").arg(document->name()), Urgency::AtOnce),
      m_purpose(std::move(purpose)),
      m_use(std::move(use)),
      m_folder(std::move(folder)) {}

bool HandOutTask::repeats(const Task& other) const {
    if (!Task::repeats(other))
        return false;
    const auto& staging = static_cast<const HandOutTask&>(other);
    return m_purpose == staging.m_purpose && m_folder == staging.m_folder;
}

void HandOutTask::act() {
    run(
        [selection = selection(), folder = m_folder, reading = reading()](Job& job) {
            return outcomeOfExtraction(
                staging::stage(selection, folder.empty() ? staging::newFolderPath() : folder, job), selection,
                *reading);
        },
        [this](TaskOutcome outcome) {
            m_use(std::exchange(outcome.items, {}));
            outcome.explanation.clear();
            if (outcome.problems.empty())
                outcome.telling = TaskOutcome::Telling::Quiet;
            // A drop is over once it has been refused.
            if (m_folder.empty())
                offerCommonRemedies(outcome);
            finish(std::move(outcome));
        });
}

void HandOutTask::fail(const Error& error) {
    m_use({});
    Task::fail(error);
}

Task::Retry HandOutTask::again() const {
    return [document = document(), selection = selection(), purpose = m_purpose, use = m_use](Remedy) {
        return std::make_unique<HandOutTask>(document, selection, purpose, use);
    };
}

} // namespace rarebit::ui
