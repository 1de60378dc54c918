#include "core/text/chance_utf16.h"

#include "core/text/languages.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <bitset>

namespace rarebit {
namespace {

/// Printable ASCII, or a control code that text files use.
bool isPlainByte(unsigned byte) {
    return (byte >= 0x20 && byte < 0x7F) || (byte >= '\t' && byte <= '\r') || byte == 0x1B;
}

bool isPlainUtf8(const BytesInContext& found) {
    std::string joined(found.before);
    std::string_view text = joined.append(found.bytes).append(found.after);
    if (!std::ranges::all_of(asBytes(text), [](u8 byte) { return byte >= 0x80 || isPlainByte(byte); }))
        return false;
    // The reach can end within a character.
    if (found.after.size() == BytesInContext::reach)
        text = utf8Prefix(text, text.size() - 1);
    for (int cut = 0;
         found.before.size() == BytesInContext::reach && cut < 3 && (asBytes(text)[0] & 0xC0) == 0x80; ++cut)
        text.remove_prefix(1);
    return isValidUtf8(text);
}

bool isCommonInEastAsia(char16_t unit) {
    static const auto common = [] {
        std::bitset<0x10000> letters;
        for (const Language& language : languages()) {
            for (const char16_t letter : language.writing == Writing::Ideographs ? language.letters : u"")
                letters.set(letter);
        }
        return letters;
    }();
    const bool isKanaOrPunctuation = unit >> 8 == 0x30 || (unit > 0xFF00 && unit < 0xFF60);
    return isKanaOrPunctuation || common[unit];
}

/// Positive if the unit speaks for UTF-16. An alphabet keeps to one `row` of 256 characters.
int weightOfUnit(char16_t unit, unsigned row) {
    const unsigned high = unit >> 8U;
    const bool isExpected = isCommonInEastAsia(unit) || (high == row && row < 0x20);
    if (isPlainByte(high) && isPlainByte(unit & 0xFFU))
        return isExpected ? 0 : -2;
    if (isPlainByte(unit))
        return 2;
    if (isExpected)
        return 4;
    return unit >= 0x4E00 && unit <= 0x9FFF ? 1 : -2;
}

struct Utf16Evidence {
    int units = 0;
    int weight = 0;
    int weighedUnits = 0; ///< Without those that fit either reading.
};

/// Each side counts up to a zero unit, which ends a string in a binary file.
Utf16Evidence weighNeighbours(const BytesInContext& found, bool bigEndian) {
    const auto unitAt = [bigEndian](std::string_view bytes, size_t at) {
        return static_cast<char16_t>(std::rotl(load<u16>(&asBytes(bytes)[at]), bigEndian ? 8 : 0));
    };
    const unsigned row = unitAt(found.bytes, 0) >> 8U;
    Utf16Evidence evidence;
    const auto add = [&](char16_t unit) {
        const int weight = weightOfUnit(unit, row);
        evidence = {evidence.units + 1, evidence.weight + weight,
                    evidence.weighedUnits + (weight != 0 ? 1 : 0)};
    };
    for (size_t end = found.before.size(); end >= 2 && unitAt(found.before, end - 2) != 0; end -= 2)
        add(unitAt(found.before, end - 2));
    for (size_t at = 0; at + 2 <= found.after.size() && unitAt(found.after, at) != 0; at += 2)
        add(unitAt(found.after, at));
    return evidence;
}

} // namespace

bool isUtf16ByChance(const BytesInContext& found, bool bigEndian) {
    if (isPlainUtf8(found))
        return true;
    if (!std::ranges::all_of(asBytes(found.bytes), isPlainByte))
        return false;
    const Utf16Evidence evidence = weighNeighbours(found, bigEndian);
    // Text in a code page reads as rare ideographs, which weigh one each.
    return evidence.units > 0 && evidence.weight < std::max(1, evidence.weighedUnits);
}

bool isAmidIdeographs(const BytesInContext& found, bool bigEndian) {
    constexpr int leastWeight = 12;
    const Utf16Evidence evidence = weighNeighbours(found, bigEndian);
    return evidence.weight >= std::max(leastWeight, evidence.units * 3 / 2) && !isPlainUtf8(found);
}

} // namespace rarebit
