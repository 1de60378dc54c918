#pragma once

#include <QIcon>
#include <QMimeType>

namespace rarebit::ui {

/// By the name alone. Any thread may call this, and typeName().
QMimeType typeByName(std::string_view fileName);
/// The MIME database's description; ours for a type that it does not know.
QString typeName(const QMimeType& type, std::string_view fileName);

/// From the desktop's icon theme, or our own where there is none.
QIcon typeIcon(const QMimeType& type);
QIcon folderIcon(bool implied);

} // namespace rarebit::ui
