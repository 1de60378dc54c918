#include "ui/flows/batch.h"

#include "core/report/exit_status.h"

namespace rarebit::ui {

Batch::Batch(Series::Verb verb, const Paths& paths) {
    connect(&m_workbench, &Workbench::openRequested, this, &Batch::openRequested);
    // Queued, since the program does not quit while its last dialog is still closing.
    connect(new Series(m_workbench, verb, paths), &Series::finished, this,
            [this](std::optional<Category> worst) {
                QTimer::singleShot(0, this, [this, worst] {
                    emit finished(exitStatusOf(worst));
                    m_alive.reset();
                });
            });
}

} // namespace rarebit::ui
