#pragma once

#include "ui/common/paths.h"

namespace rarebit::ui {

/// If one cannot be moved, it brings the others back, and fails. Nothing is ever deleted. For a worker.
void moveAllToTrash(const Paths& files);

} // namespace rarebit::ui
