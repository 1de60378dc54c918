#pragma once

#include "core/base/bytes.h"

#include <string>

namespace rarebit {

/// What a file system accepts as a name.
struct NameRules {
    size_t longestName = 255;
    /// Names are stored as UTF-16, as on FAT and NTFS: they must be Unicode, and their length is in its
    /// units.
    bool countsCharacters = false;
    bool windowsNames = false;
    bool ignoresCase = false;

    bool accepts(std::string_view name) const;
    /// The nearest name that it accepts. From 2 on, `number` is added before the extension: "a (2).txt".
    std::string fit(std::string_view name, unsigned number = 1, bool isFolder = false) const;

private:
    size_t lengthOf(std::string_view name) const;
    std::string_view prefixOf(std::string_view name, size_t length) const;
    std::string mapped(std::string_view name) const;
};

} // namespace rarebit
