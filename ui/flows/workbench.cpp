#include "ui/flows/workbench.h"

#include "ui/flows/errand.h"

namespace rarebit::ui {

void Workbench::run(std::unique_ptr<Task> task) {
    if (!m_queue.hasTaskLike(*task))
        (new Errand(*this))->add(std::move(task));
}

} // namespace rarebit::ui
