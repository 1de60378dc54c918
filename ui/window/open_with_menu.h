#pragma once

#include "ui/desktop/other_program.h"

#include <QMenu>

#include <functional>

namespace rarebit::ui {

/// Each time that `menu` shows, it lists the desktop's programs for the MIME type that `typeNow` gives.
void connectOpenWithMenu(QMenu& menu, const std::function<QString()>& typeNow,
                         const std::function<void(const OtherProgram&)>& onChosen);

} // namespace rarebit::ui
