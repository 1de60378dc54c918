#pragma once

namespace rarebit::ui {

/// Gives the QApplication its name, icon, language and theme.
void setUpApplication();
/// After the event loop: stops what is left, waits for the workers, and removes the private folder.
void shutDownApplication();

} // namespace rarebit::ui
