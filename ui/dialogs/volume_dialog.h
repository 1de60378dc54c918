#pragma once

#include "ui/jobs/question_bridge.h"

#include <QDialog>

namespace rarebit::ui {

/// Asks for a missing volume, and answers by itself once that has arrived. Where there are .rev files it
/// offers a repair: that calls `onRepair` and skips the volume.
QDialog* makeMissingVolumeDialog(QWidget* parent, const std::string& expectedPath,
                                 const Reply<VolumeAnswer>& reply, const std::function<void()>& onRepair);

} // namespace rarebit::ui
