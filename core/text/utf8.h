#pragma once

#include "core/base/bytes.h"

#include <optional>
#include <string>

namespace rarebit {

inline constexpr char32_t replacementCharacter = 0xFFFD;

bool isAscii(std::string_view text);
bool isValidUtf8(std::string_view text);
/// Takes the first character off non-empty text. For an invalid byte it takes that byte and returns nothing.
std::optional<char32_t> takeCharacter(std::string_view& text);
void appendUtf8(std::string& text, char32_t character);
/// Lone surrogates become the replacement character.
std::string utf16ToUtf8(std::u16string_view units);
std::string utf16BytesToUtf8(Bytes bytes, bool bigEndian = false);
std::string withoutInvalidUtf8(std::string_view text);
/// The longest start of at most `size` bytes that cuts no character.
std::string_view utf8Prefix(std::string_view text, size_t size);
std::string asciiLowerCase(std::string_view text);
std::string foldCase(std::string_view text);
/// The character, and then all that differ from it only in case.
std::u32string casesOf(char32_t character);

/// Control characters, line separators and those that change the direction of text.
bool isHiddenCharacter(char32_t character);

enum class Layout : u8 { OneLine, KeepLines };

/// Writes out control characters, direction overrides and invalid bytes as \xNN or \uNNNN, so that
/// untrusted text can neither steer a terminal nor disguise itself.
std::string visibleText(std::string_view text, Layout layout = Layout::OneLine);

} // namespace rarebit
