#pragma once

#include "core/report/properties.h"

#include <QDialog>

namespace rarebit::ui {

QDialog* makeCommentDialog(QWidget* parent, const QString& archiveName, const QString& comment);
QDialog* makePropertiesDialog(QWidget* parent, const Archive& archive,
                              const std::vector<Property>& properties);
QDialog* makeAboutDialog(QWidget* parent);

} // namespace rarebit::ui
