#pragma once

#include "core/base/error.h"

#include <functional>

namespace rarebit {

/// How core's English is shown. The window passes its translations and its locale's formats.
struct Wording {
    std::function<std::string(const char*)> translate = [](const char* text) { return std::string(text); };
    std::function<std::string(u64)> formatSize = &Wording::englishSize;

    static std::string englishSize(u64 bytes);

    /// The error as a sentence of plain, visible text, without the entry's name.
    std::string describe(const Error& error) const;
    /// The same after the entry's name, if it has one.
    std::string describeWithEntry(const Error& error) const;
};

} // namespace rarebit
