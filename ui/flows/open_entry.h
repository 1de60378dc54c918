#pragma once

#include "ui/flows/archive_tasks.h"

namespace rarebit::ui {

/// Extracts a file privately and opens it: a RAR in Rarebit, anything else with the system's program.
/// Programs and scripts ask first.
void openEntry(ArchiveTasks& tasks, const std::shared_ptr<const EntryTree>& tree, NodeId node);

} // namespace rarebit::ui
