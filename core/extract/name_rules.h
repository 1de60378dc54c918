#pragma once

#include "core/base/bytes.h"

#include <string>

namespace rarebit {

/// What a file system accepts as a name.
struct NameRules {
    size_t longestName = 255; ///< In bytes.
    bool windowsNames = false;
    bool ignoresCase = false;

    bool accepts(std::string_view name) const;
    /// The nearest name that it accepts. From 2 on, `number` is added before the extension: "a (2).txt".
    std::string fit(std::string_view name, unsigned number = 1, bool isFolder = false) const;
};

} // namespace rarebit
