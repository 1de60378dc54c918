#include "core/text/chance_utf8.h"

#include "core/base/lazy_library.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <array>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

namespace rarebit {
namespace {

/// The characters of two bytes that living languages use.
bool isCommon(char32_t character) {
    constexpr auto ranges = std::to_array<std::pair<char32_t, char32_t>>({
        {0x0A0, 0x131}, {0x134, 0x137}, {0x139, 0x13E},
        {0x141, 0x148}, {0x14A, 0x17E}, // Latin
        {0x18F, 0x18F}, {0x1A0, 0x1A1}, {0x1AF, 0x1B0},
        {0x218, 0x21B}, {0x259, 0x259}, // Azeri, Vietnamese, Romanian
        {0x2BB, 0x2BC}, {0x386, 0x3CE}, {0x401, 0x45F},
        {0x490, 0x4E9}, {0x531, 0x587}, // Greek, Cyrillic, Armenian
        {0x5D0, 0x5EA}, {0x60C, 0x60C}, {0x621, 0x669},
        {0x679, 0x6D3}, {0x6F0, 0x6F9}, // Hebrew, Arabic
    });
    return std::ranges::any_of(
        ranges, [&](const auto& range) { return character >= range.first && character <= range.second; });
}

UScriptCode scriptOf(char32_t character) {
    UErrorCode status = U_ZERO_ERROR;
    return ICU(uscript_getScript)(static_cast<UChar32>(character), &status);
}

bool isOdd(char32_t before, char32_t character) {
    const UScriptCode script = scriptOf(character);
    if (script == USCRIPT_INHERITED && character < 0x800) // An accent, as macOS stores them.
        return ICU(u_isalpha)(static_cast<UChar32>(before)) == 0 && scriptOf(before) != USCRIPT_INHERITED;
    if (character >= 0x800)
        return false;
    const bool changesScript = before >= 0x80 && script > USCRIPT_INHERITED &&
                               scriptOf(before) > USCRIPT_INHERITED && scriptOf(before) != script;
    return changesScript || !isCommon(character);
}

} // namespace

size_t oddCharactersIn(std::string_view utf8) {
    size_t count = 0;
    for (char32_t before = 0; !utf8.empty();) {
        const char32_t character = takeCharacter(utf8).value_or(0);
        count += character >= 0x80 && isOdd(before, character) ? 1U : 0U;
        before = character;
    }
    return count;
}

} // namespace rarebit
