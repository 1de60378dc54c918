#pragma once

#include "core/base/error.h"

namespace rarebit {

inline int exitStatusOf(std::optional<Category> worst) {
    return worst ? traitsOf(*worst).exitStatus : 0;
}

} // namespace rarebit
