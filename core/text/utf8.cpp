#include "core/text/utf8.h"

#include "core/base/lazy_library.h"
#include "core/checksum/checksum.h"

#include <algorithm>
#include <memory>
#include <unicode/uchar.h>
#include <unicode/uset.h>

namespace rarebit {
namespace {

bool isSurrogate(char32_t unit) {
    return unit >= 0xD800 && unit <= 0xDFFF;
}

} // namespace

bool isHiddenCharacter(char32_t character) {
    return character < 0x20 || (character >= 0x7F && character <= 0x9F) || character == 0x61C ||
           character == 0x200E || character == 0x200F || (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

bool isAscii(std::string_view text) {
    u8 all = 0;
    for (const u8 byte : asBytes(text))
        all |= byte;
    return all < 0x80;
}

std::optional<char32_t> takeCharacter(std::string_view& text) {
    const Bytes bytes = asBytes(text);
    text.remove_prefix(1);
    if (bytes[0] < 0x80)
        return bytes[0];
    const auto length = static_cast<size_t>(std::countl_one(bytes[0]));
    if (length < 2 || length > 4 || length > bytes.size())
        return std::nullopt;
    char32_t character = bytes[0] & (0x7FU >> length);
    for (const u8 byte : bytes.subspan(1, length - 1)) {
        if ((byte & 0xC0) != 0x80)
            return std::nullopt;
        character = character << 6 | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
    if (character < leastOfLength[length] || character > 0x10FFFF || isSurrogate(character))
        return std::nullopt;
    text.remove_prefix(length - 1);
    return character;
}

bool isValidUtf8(std::string_view text) {
    if (isAscii(text))
        return true;
    while (!text.empty()) {
        if (asBytes(text)[0] < 0x80)
            text.remove_prefix(1);
        else if (!takeCharacter(text))
            return false;
    }
    return true;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    unsigned trailing = 1 + unsigned{character >= 0x800} + unsigned{character >= 0x10000};
    text += static_cast<char>((0xFF80U >> trailing) | (character >> (6 * trailing)));
    while (trailing-- > 0)
        text += static_cast<char>(0x80 | ((character >> (6 * trailing)) & 0x3F));
}

std::string utf16ToUtf8(std::u16string_view units) {
    std::string text;
    for (size_t i = 0; i < units.size(); ++i) {
        char32_t character = units[i];
        if (character >> 10 == 0x36 && i + 1 < units.size() && units[i + 1] >> 10 == 0x37)
            character = 0x10000 + ((character & 0x3FF) << 10) + (units[++i] & 0x3FFU);
        appendUtf8(text, isSurrogate(character) ? replacementCharacter : character);
    }
    return text;
}

std::string utf16BytesToUtf8(Bytes bytes, bool bigEndian) {
    std::u16string units;
    for (size_t i = 0; i + 1 < bytes.size(); i += 2)
        units += static_cast<char16_t>(std::rotl(load<u16>(&bytes[i]), bigEndian ? 8 : 0));
    return utf16ToUtf8(units);
}

std::string withoutInvalidUtf8(std::string_view text) {
    std::string valid;
    while (!text.empty())
        appendUtf8(valid, takeCharacter(text).value_or(replacementCharacter));
    return valid;
}

std::string_view utf8Prefix(std::string_view text, size_t size) {
    if (text.size() <= size)
        return text;
    for (int step = 0; step < 3 && size > 0 && (asBytes(text)[size] & 0xC0) == 0x80; ++step)
        --size;
    return text.substr(0, size);
}

std::string asciiLowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + ('a' - 'A')) : letter;
    return lower;
}

std::string foldCase(std::string_view text) {
    if (isAscii(text))
        return asciiLowerCase(text);
    std::string folded;
    while (!text.empty()) {
        const char first = text.front();
        if (const auto character = takeCharacter(text))
            appendUtf8(folded, static_cast<char32_t>(
                                   ICU(u_foldCase)(static_cast<UChar32>(*character), U_FOLD_CASE_DEFAULT)));
        else
            folded += first;
    }
    return folded;
}

std::u32string casesOf(char32_t character) {
    // All that an ASCII letter has beyond ASCII, so that ASCII needs no ICU. Unicode leaves the Turkish
    // letters to the locale, which a file does not tell, so the four count as one.
    constexpr std::array<std::u32string_view, 3> beyondAscii{U"iI\u0130\u0131", U"kK\u212A", U"sS\u017F"};
    std::u32string cases{character};
    for (const std::u32string_view letter : beyondAscii) {
        if (const size_t at = letter.find(character); at != std::u32string_view::npos)
            return cases.append(letter.substr(0, at)).append(letter.substr(at + 1));
    }
    if (character < 0x80) {
        const char32_t lower = character | 0x20;
        return lower >= 'a' && lower <= 'z' ? cases + static_cast<char32_t>(character ^ 0x20) : cases;
    }
    const auto point = static_cast<UChar32>(character);
    const std::unique_ptr<USet, void (*)(USet*)> set(ICU(uset_open)(point, point), ICU(uset_close));
    ICU(uset_closeOver)(set.get(), USET_CASE_INSENSITIVE);
    for (i32 index = 0; ICU(uset_charAt)(set.get(), index) >= 0; ++index) {
        if (const UChar32 other = ICU(uset_charAt)(set.get(), index); other != point)
            cases += static_cast<char32_t>(other);
    }
    return cases;
}

std::string visibleText(std::string_view text, Layout layout) {

    std::string visible;
    visible.reserve(text.size());
    while (!text.empty()) {
        const size_t plain = static_cast<size_t>(
            std::ranges::find_if(text, [](char byte) { return static_cast<u8>(byte - 0x20) >= 0x5F; }) -
            text.begin());
        visible += text.substr(0, plain);
        text.remove_prefix(plain);
        if (text.empty())
            break;
        const u8 first = asBytes(text)[0];
        const std::optional<char32_t> character = takeCharacter(text);
        if (layout == Layout::KeepLines && first == '\r' && text.starts_with('\n'))
            continue;
        if (character && (!isHiddenCharacter(*character) ||
                          (layout == Layout::KeepLines && (first == '\n' || first == '\t'))))
            appendUtf8(visible, *character);
        else if (!character || first < 0x80)
            visible += "\\x" + hexOf(std::array{first});
        else
            visible +=
                "\\u" + hexOf(std::array{static_cast<u8>(*character >> 8), static_cast<u8>(*character)});
    }
    return visible;
}

} // namespace rarebit
