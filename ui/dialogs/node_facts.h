#pragma once

#include "ui/dialogs/text_table.h"
#include "ui/model/browsed_tree.h"

namespace rarebit::ui {

/// What is known of an entry or a folder. The root stands for the archive as a whole.
Facts factsOf(const BrowsedTree& browsed, NodeId node);

} // namespace rarebit::ui
