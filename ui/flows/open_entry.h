#pragma once

#include "ui/flows/workbench.h"

namespace rarebit::ui {

/// Opens a file: a RAR in Rarebit, anything else with the system's program.
/// Programs and scripts ask first.
void openEntry(Workbench& workbench, const std::shared_ptr<ArchiveDocument>& document,
               const std::shared_ptr<const EntryTree>& tree, NodeId node);

} // namespace rarebit::ui
