#include "ui/model/natural_order.h"

#include "core/text/utf8.h"

#include <QChar>
#include <QString>

#include <algorithm>
#include <vector>

namespace rarebit::ui {
namespace {

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

char32_t takeSortKey(std::string_view& text) {
    if (const u8 byte = asBytes(text)[0]; byte < 0x80) {
        text.remove_prefix(1);
        return byte >= 'A' && byte <= 'Z' ? byte + ('a' - 'A') : byte;
    }
    // Latin and Greek letters sort with their base letter.
    static const std::vector<char32_t> baseLetters = [] {
        std::vector<char32_t> table(0x400);
        for (char32_t character = 0; character < table.size(); ++character)
            table[character] = QChar::toCaseFolded(
                char32_t{QString(QChar(character)).normalized(QString::NormalizationForm_D).at(0).unicode()});
        return table;
    }();
    const char32_t character = takeCharacter(text).value_or(replacementCharacter);
    const char32_t key =
        character < baseLetters.size() ? baseLetters[character] : QChar::toCaseFolded(character);
    return key == U'ё' ? U'е' : key;
}

/// Without its leading zeros.
std::string_view takeNumber(std::string_view& text) {
    size_t start = 0;
    while (start < text.size() && text[start] == '0')
        ++start;
    size_t end = start;
    while (end < text.size() && isDigit(text[end]))
        ++end;
    const std::string_view number = text.substr(start, end - start);
    text.remove_prefix(end);
    return number;
}

} // namespace

int compareNaturally(std::string_view a, std::string_view b) {
    while (!a.empty() && !b.empty()) {
        if (isDigit(a.front()) && isDigit(b.front())) {
            const std::string_view left = takeNumber(a);
            const std::string_view right = takeNumber(b);
            if (left.size() != right.size())
                return left.size() < right.size() ? -1 : 1;
            if (const int order = left.compare(right); order != 0)
                return order;
        } else if (const int order = static_cast<int>(takeSortKey(a)) - static_cast<int>(takeSortKey(b));
                   order != 0) {
            return order;
        }
    }
    return int{!a.empty()} - int{!b.empty()};
}

} // namespace rarebit::ui
