#pragma once

#include "ui/tasks/task_queue.h"

namespace rarebit::ui {

/// Opens a file: a RAR in Rarebit, anything else with the system's program; or any with `program`.
/// Programs and scripts ask first.
void openEntry(TaskQueue& queue, const std::shared_ptr<ArchiveDocument>& document,
               const std::shared_ptr<const EntryTree>& tree, NodeId node,
               const std::optional<OtherProgram>& program = {});

} // namespace rarebit::ui
