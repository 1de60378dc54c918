#include "ui/tasks/trash_task.h"

#include "core/disposal/proof.h"
#include "ui/common/text.h"
#include "ui/desktop/trash.h"

namespace rarebit::ui {

TrashTask::TrashTask(const std::shared_ptr<ArchiveDocument>& document,
                     std::shared_ptr<const Extraction> extraction, TaskOutcome outcome)
    : Task(document, {}, Tr::tr("Checking the files of %1").arg(document->name()), Urgency::InTurn),
      m_extraction(std::move(extraction)),
      m_outcome(std::move(outcome)) {
    m_outcome.chosenRemedy.reset();
}

void TrashTask::act() {
    // The window in which the user asked for this may show the archive.
    const std::vector<const void*> askers{static_cast<Task*>(this), document().get()};
    run(
        [extraction = m_extraction, askers,
         others = questions().shared->filesOfAllBut(document().get())](Job& job) {
            if (!extraction)
                rarebit::fail(ErrorKind::NotAllExtracted);
            const Reading& reading = *extraction->reading;
            moveAllToTrash(proveDispensable(reading.archive(), extraction->report,
                                            {&reading.disk, askers, others}, job.control));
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
