#pragma once

#include "ui/tasks/task_queue.h"

class QMimeData;

namespace rarebit::ui {

/// One archive is opened. For several, it asks what to do with them all.
void takeDroppedArchives(const QMimeData& data, TaskQueue& queue,
                         const std::function<void(const Paths&)>& open);

} // namespace rarebit::ui
