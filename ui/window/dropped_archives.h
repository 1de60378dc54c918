#pragma once

#include "ui/flows/workbench.h"

class QMimeData;

namespace rarebit::ui {

/// One archive is opened. For several, it asks what to do with them all.
void takeDroppedArchives(const QMimeData& data, Workbench& workbench,
                         const std::function<void(const Paths&)>& open);

} // namespace rarebit::ui
