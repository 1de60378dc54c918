#pragma once

#include "ui/window/actions.h"

namespace rarebit::ui {

class Browser;

/// Lets the View menu's lists fill themselves when they show, and carry out what is chosen.
void connectViewMenus(const Actions& actions, Browser& browser,
                      const std::function<void()>& onLanguageChanged);

} // namespace rarebit::ui
