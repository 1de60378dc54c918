#pragma once

#include <QDialog>

#include <functional>

namespace rarebit::ui {

/// Asks where the repaired copy should go.
QDialog* makeRepairDialog(QWidget* parent, const QString& archivePath,
                          const std::function<void(const QString& folder)>& onChosen);

} // namespace rarebit::ui
