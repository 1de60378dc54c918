#pragma once

#include "core/base/error.h"

#include <array>

namespace rarebit {

/// UnRAR's numbers, which scripts already know.
inline int exitStatusOf(std::optional<Category> worst) {
    constexpr std::array statuses{1, 10, 2, 3, 6, 11, 8, 2, 6, 9, 5, 7, 255};
    static_assert(statuses.size() == static_cast<size_t>(Category::Cancelled) + 1);
    return worst ? statuses.at(static_cast<size_t>(*worst)) : 0;
}

} // namespace rarebit
