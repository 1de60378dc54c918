#pragma once

#include "core/base/error.h"
#include "ui/common/widgets.h"

namespace rarebit::ui {

/// The end of a job: a heading, and its problems, if any, as a sentence or a list. Callers add buttons.
BasicDialog* makeOutcomeDialog(QWidget* parent, const QString& heading, std::vector<Error> problems);

/// The problem's sentence, with the volume at fault if that does not name it.
QString describeWithVolume(Error problem);

} // namespace rarebit::ui
