#pragma once

#include <QIcon>

namespace rarebit::ui {

/// One of our own icons, from resources/icons. Line icons follow the palette, so they suit light and dark.
QIcon ownIcon(const QString& name);
QIcon applicationIcon();
/// From the desktop's icon theme, or our own where there is none. Goes by the name alone.
QIcon fileTypeIcon(const QString& fileName);
QIcon folderIcon(bool implied);

} // namespace rarebit::ui
