#pragma once

#include "core/base/bytes.h"

#include <string_view>

namespace rarebit {

/// Brackets are common in names, so a glob that matches nothing with sets is tried again with them literal.
enum class Brackets : u8 { Sets, Literal };

bool isGlob(std::string_view pattern);
/// `*` matches any run of characters, slashes too; `?` one character; `[a-z]` and `[!a-z]` one of a set.
bool globMatches(std::string_view pattern, std::string_view text, Brackets brackets = Brackets::Sets);

} // namespace rarebit
