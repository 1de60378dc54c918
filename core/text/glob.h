#pragma once

#include <string_view>

namespace rarebit {

bool isGlob(std::string_view pattern);
/// `*` matches any run of characters, slashes too; `?` one character; `[a-z]` and `[!a-z]` one of a set.
bool globMatches(std::string_view pattern, std::string_view text);

} // namespace rarebit
