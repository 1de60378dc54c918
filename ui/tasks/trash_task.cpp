#include "ui/tasks/trash_task.h"

#include "core/disposal/proof.h"
#include "ui/common/text.h"
#include "ui/desktop/trash.h"

namespace rarebit::ui {
namespace {

void failIfArchiveChanged(const Reading& reading) {
    if (const std::optional<std::string> changed = reading.disk.changedFile())
        fail({.kind = ErrorKind::ChangedSinceRead, .file = *changed});
}

/// `askers` may use the archive: the task, and the window in which the user asked for this.
void trashOnProof(const Extraction& extraction, std::span<const void* const> askers, JobControl& control) {
    failIfArchiveChanged(*extraction.reading);
    const Paths files = proveDispensable(extraction.reading->archive(), extraction.report, control);
    if (const std::optional<std::string> used = FileUse::findAmong(files, askers))
        fail({.kind = ErrorKind::InUse, .file = *used});
    control.checkpoint();
    failIfArchiveChanged(*extraction.reading);
    moveAllToTrash(files);
}

} // namespace

TrashTask::TrashTask(const std::shared_ptr<ArchiveDocument>& document,
                     std::shared_ptr<const Extraction> extraction, TaskOutcome outcome)
    : Task(document, {}, Tr::tr("Checking the files of %1").arg(document->name()), Urgency::InTurn),
      m_extraction(std::move(extraction)),
      m_outcome(std::move(outcome)) {
    m_outcome.chosenRemedy.reset();
}

void TrashTask::act() {
    const std::array<const void*, 2> askers{static_cast<Task*>(this), document().get()};
    run(
        [extraction = m_extraction, askers](Job& job) {
            if (!extraction)
                rarebit::fail(ErrorKind::NotAllExtracted);
            trashOnProof(*extraction, askers, job.control);
            return true;
        },
        [this](bool trashed) {
            m_outcome.wasTrashed = trashed;
            emit document() -> trashed();
            finish(m_outcome);
        });
}

void TrashTask::fail(const Error& error) {
    m_outcome.whyKept = error;
    m_outcome.closesWindow = false;
    if (m_extraction)
        m_outcome.telling = TaskOutcome::Telling::Dialog;
    finish(m_outcome);
}

} // namespace rarebit::ui
