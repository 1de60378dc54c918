#pragma once

#include "ui/common/widgets.h"

namespace rarebit::ui {

void addCopyAndClose(BasicDialog* dialog, const QString& text);
QDialog* makeCommentDialog(QWidget* parent, const QString& archiveName, const QString& comment);
QDialog* makeAboutDialog(QWidget* parent);

} // namespace rarebit::ui
