#pragma once

#include "ui/dialogs/file_choosers.h"

namespace rarebit::ui {

struct FolderQuestion {
    const char* objectName;
    const char* icon;
    QString heading;
    QString explanation;
    QString acceptText;
    Paths places; ///< The first is proposed.
};

/// Asks for a folder to write into.
QDialog* makeFolderDialog(QWidget* parent, const FolderQuestion& question, const PathHandler& onChosen);

QString temporaryFolderWarning();

} // namespace rarebit::ui
