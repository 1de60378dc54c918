#pragma once

#include "ui/common/paths.h"

#include <QObject>

#include <functional>

class QMimeData;

namespace rarebit::ui {

/// Selects the items, which share a folder, in the file manager; or else just opens that folder.
void showInFolder(QWidget* window, const Paths& paths);
/// Files for the clipboard, in the forms that file managers paste.
QMimeData* makeFileClipboardData(const Paths& paths);

/// Calls back if Rarebit is installed and another program opens RAR files.
void ifNotDefaultProgram(QObject* receiver, const std::function<void()>& callback);
void becomeDefaultProgram(QObject* receiver, const std::function<void(bool succeeded)>& onDone);

} // namespace rarebit::ui
