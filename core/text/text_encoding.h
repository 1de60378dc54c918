#pragma once

#include <string>

namespace rarebit {

inline constexpr const char* utf16Little = "UTF-16LE";
inline constexpr const char* utf16Big = "UTF-16BE";

inline bool isUtf16(std::string_view encoding) {
    return encoding == utf16Little || encoding == utf16Big;
}

/// The kind of UTF-16 that a byte order mark announces; empty without one.
std::string_view markedUtf16(std::string_view start);

/// How a piece of a file is encoded: a kind of UTF-16, or one of knownCodePages(). Empty if it is no text.
/// The piece begins at an even offset, and its ends may cut a character.
std::string detectTextEncoding(std::string_view piece);

/// To UTF-8, from UTF-16 or anything that CodePage takes. Invalid UTF-8 stays as it is.
std::string decodeText(std::string_view bytes, const std::string& encoding);

} // namespace rarebit
