#pragma once

#include "ui/dialogs/text_table.h"

class QDialog;

namespace rarebit::ui {

/// The user guide, which is built into the program with the pages that it leads to.
QDialog* makeGuideDialog(QWidget* parent);

/// `keys` has what is done beside its keys, and headings without any.
QDialog* makeKeysDialog(QWidget* parent, const Facts& keys);
/// For each action that has a key.
Facts keysOf(const QList<QAction*>& actions);

} // namespace rarebit::ui
