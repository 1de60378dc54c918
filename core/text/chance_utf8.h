#pragma once

#include <string_view>

namespace rarebit {

/// How many characters of valid UTF-8 are such as nobody writes: rare ones, and letters beside those of
/// another script. Short text in a double-byte page is often valid UTF-8 by chance, and then reads like that.
size_t oddCharactersIn(std::string_view utf8);

} // namespace rarebit
