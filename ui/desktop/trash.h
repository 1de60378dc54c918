#pragma once

#include "ui/common/paths.h"

#include <QString>

namespace rarebit::ui {

/// Stops at the first file that cannot be moved, and returns the system's reason. Nothing is ever deleted.
/// For a worker.
std::optional<QString> moveToTrash(const Paths& files);

} // namespace rarebit::ui
