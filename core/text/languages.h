#pragma once

#include "core/base/bytes.h"

#include <array>

namespace rarebit {

enum class Writing : u8 { Latin, Alphabet, Ideographs };

/// What code page detection knows of a language.
struct Language {
    std::string_view locales; ///< Each between spaces.
    Writing writing;
    double prior; ///< The logarithm of how often its archives are met, relative to the commonest.
    std::array<const char*, 3> pages;
    /// Its non-ASCII letters in lower case, commonest first. For ideographs, only the commonest.
    std::u16string_view letters;
    std::u16string_view neverFirst{};
    std::u16string_view onlyLast{};
};

std::span<const Language> languages();

} // namespace rarebit
