#include "core/text/text_encoding.h"

#include "core/base/system.h"
#include "core/text/code_page.h"
#include "core/text/detect_code_page.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

bool looksBinary(std::string_view bytes) {
    const auto isOdd = [](char byte) {
        return static_cast<u8>(byte) < 0x20 &&
               std::string_view("\t\n\r\f\x1A\x1B").find(byte) == std::string_view::npos;
    };
    return bytes.find('\0') != std::string_view::npos ||
           static_cast<size_t>(std::ranges::count_if(bytes, isOdd)) > 2 + bytes.size() / 32;
}

/// Without a mark UTF-16 shows in its high bytes, which are small for every alphabet from Latin to Arabic.
std::string_view unmarkedUtf16(std::string_view piece) {
    constexpr size_t fewestUnits = 8;
    constexpr u8 lastAlphabet = 0x06;
    std::array<size_t, 2> small{};
    for (size_t at = 0; at < piece.size(); ++at)
        small.at(at % 2) += asBytes(piece)[at] <= lastAlphabet ? 1 : 0;
    const size_t units = piece.size() / 2;
    if (units < fewestUnits || std::max(small[0], small[1]) < units * 3 / 4 ||
        std::min(small[0], small[1]) > units / 4)
        return {};
    return small[1] > small[0] ? utf16Little : utf16Big;
}

std::string_view withoutCutCharacters(std::string_view piece) {
    constexpr size_t longestCharacter = 4;
    const auto continues = [](char byte) { return (static_cast<u8>(byte) & 0xC0) == 0x80; };
    for (size_t dropped = 1; dropped < longestCharacter && !piece.empty() && continues(piece[0]); ++dropped)
        piece.remove_prefix(1);
    return piece.empty() || isAscii(piece.substr(piece.size() - 1)) ? piece
                                                                    : utf8Prefix(piece, piece.size() - 1);
}

} // namespace

std::string_view markedUtf16(std::string_view start) {
    if (start.starts_with("\xFF\xFE"))
        return utf16Little;
    return start.starts_with("\xFE\xFF") ? utf16Big : "";
}

std::string detectTextEncoding(std::string_view piece) {
    std::string wide(markedUtf16(piece));
    if (wide.empty() && !looksBinary(piece)) {
        // Only what is UTF-8 inside is forgiven its ends: in a code page they may be all the evidence.
        const std::string_view inner = withoutCutCharacters(piece);
        const bool wasCut = !isAscii(inner) && !isValidUtf8(piece) && isValidUtf8(inner);
        return detectCodePage(wasCut ? inner : piece,
                              {.dos = false, .mayHoldBoxes = true, .locale = userLocale()});
    }
    if (wide.empty())
        wide = unmarkedUtf16(piece);
    return wide.empty() || looksBinary(decodeText(piece, wide)) ? "" : wide;
}

std::string decodeText(std::string_view bytes, const std::string& encoding) {
    if (isUtf16(encoding))
        return utf16BytesToUtf8(asBytes(bytes), encoding == utf16Big);
    return encoding == "UTF-8" ? std::string(bytes) : CodePage(encoding).decode(bytes);
}

} // namespace rarebit
