#include "ui/tasks/open_task.h"

namespace rarebit::ui {

OpenTask::OpenTask(std::shared_ptr<ArchiveDocument> document)
    : Task(std::move(document), {}, {}, Urgency::AtOnce) {}

void OpenTask::begin() {
    ReadRequest request{.evenIfUnchanged = true};
    if (!document()->reading()) {
        document()->setFailure(std::nullopt);
        request.isOnlyForShowing = true;
        request.onSnapshot = [mailbox = Mailbox(this), this](const auto& snapshot) {
            mailbox.post([this, snapshot] { emit document() -> snapshotTaken(snapshot); });
        };
    }
    read(std::move(request));
}

void OpenTask::fail(const Error& error) {
    if (!document()->reading() || error.kind != ErrorKind::Cancelled)
        document()->setFailure(error);
    Task::fail(error);
}

Task::Retry OpenTask::again() const {
    return [document = document()] { return std::make_unique<OpenTask>(document); };
}

} // namespace rarebit::ui
