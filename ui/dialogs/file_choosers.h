#pragma once

#include <QWidget>

#include <functional>

/// The system's file dialogs, without a nested event loop.
namespace rarebit::ui {

void chooseArchives(QWidget* parent, const QString& folder,
                    const std::function<void(const QStringList&)>& onChosen);
void chooseFolder(QWidget* parent, const QString& folder,
                  const std::function<void(const QString&)>& onChosen);
/// `suffix` is added to a name typed without one.
void chooseFileToSave(QWidget* parent, const QString& suggestion, const QString& suffix,
                      const std::function<void(const QString&)>& onChosen);

} // namespace rarebit::ui
