#pragma once

#include "ui/common/paths.h"

#include <QDialog>

#include <functional>

/// The system's file dialogs, without a nested event loop. What they give may need recoverPath().
namespace rarebit::ui {

using PathHandler = std::function<void(const std::string&)>;

void chooseArchives(QWidget* parent, const std::string& folder,
                    const std::function<void(const Paths&)>& onChosen);
/// This one is not open yet.
QDialog* makeVolumeChooser(QWidget* parent, const std::string& folder, const PathHandler& onChosen);
void chooseFolder(QWidget* parent, const std::string& folder, const PathHandler& onChosen);
/// `suffix` is added to a name typed without one.
void chooseFileToSave(QWidget* parent, const std::string& suggestion, const QString& suffix,
                      const PathHandler& onChosen);

} // namespace rarebit::ui
