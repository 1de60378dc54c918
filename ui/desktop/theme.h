#pragma once

#include <QString>

namespace rarebit::ui {

/// "light", "dark" or "system". Where Qt has no theme of the desktop's, "system" follows the portal's
/// preference.
void applyTheme(const QString& name);

} // namespace rarebit::ui
