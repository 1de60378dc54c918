#pragma once

#include <QIcon>

namespace rarebit::ui {

/// One of our own icons, from resources/icons. Line icons follow the palette, so they suit light and dark.
QIcon ownIcon(const QString& name);
QIcon applicationIcon();

} // namespace rarebit::ui
