#include "core/text/box_drawing.h"

#include <string_view>

namespace rarebit {
namespace {

/// How many lines leave a character on one side.
int linesOf(char16_t character, std::u16string_view single, std::u16string_view doubled) {
    if (single.find(character) != std::u16string_view::npos)
        return 1;
    return doubled.find(character) != std::u16string_view::npos ? 2 : 0;
}

bool isBlock(char16_t character) {
    return character >= 0x2580 && character <= 0x25A0;
}

} // namespace

bool boxesJoin(char16_t left, char16_t right) {
    if (left == right || (isBlock(left) && isBlock(right)))
        return true;
    const int leaving = linesOf(left, u"└┴┬├─┼╟╨╥╙╓╫┌", u"╞╚╔╩╦╠═╬╧╤╘╒╪");
    return leaving != 0 && leaving == linesOf(right, u"┤╢╖╜┐┴┬─┼╨╥╫┘", u"╡╕╣╗╝╛╩╦═╬╧╤╪");
}

} // namespace rarebit
