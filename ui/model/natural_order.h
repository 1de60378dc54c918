#pragma once

#include <string_view>

namespace rarebit::ui {

/// Orders names as people do: "page 2" before "page 10", whatever the case and the accents.
/// Negative, zero or positive. QCollator takes ten times as long, which a million names would show.
int compareNaturally(std::string_view a, std::string_view b);

} // namespace rarebit::ui
