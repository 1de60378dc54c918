#include "core/text/glob.h"

#include "core/text/utf8.h"

namespace rarebit {
namespace {

char32_t takeAny(std::string_view& text) {
    return takeCharacter(text).value_or(replacementCharacter);
}

bool setHolds(std::string_view set, char32_t character) {
    while (!set.empty()) {
        const char32_t first = takeAny(set);
        char32_t last = first;
        if (set.size() > 1 && set.front() == '-') {
            set.remove_prefix(1);
            last = takeAny(set);
        }
        if (character >= first && character <= last)
            return true;
    }
    return false;
}

/// Takes one element, not a star, off the pattern.
bool takeMatching(std::string_view& pattern, char32_t character, Brackets brackets) {
    if (pattern.front() == '[' && brackets == Brackets::Sets) {
        const bool negated = pattern.starts_with("[!") || pattern.starts_with("[^");
        const size_t start = negated ? 2 : 1;
        if (const size_t end = pattern.find(']', start + 1); end != std::string_view::npos) {
            const bool held = setHolds(pattern.substr(start, end - start), character);
            pattern.remove_prefix(end + 1);
            return held != negated;
        }
    }
    const char32_t wanted = takeAny(pattern);
    return wanted == '?' || wanted == character;
}

} // namespace

bool isGlob(std::string_view pattern) {
    return pattern.find_first_of("*?[") != std::string_view::npos;
}

bool globMatches(std::string_view pattern, std::string_view text, Brackets brackets) {
    // Only the latest star is ever retried, which keeps the time at pattern × text.
    std::string_view patternAfterStar;
    std::string_view textAtStar;
    bool starred = false;
    while (!text.empty()) {
        if (pattern.starts_with('*')) {
            pattern.remove_prefix(1);
            patternAfterStar = pattern;
            textAtStar = text;
            starred = true;
        } else if (pattern.empty() || !takeMatching(pattern, takeAny(text), brackets)) {
            if (!starred)
                return false;
            takeAny(textAtStar);
            pattern = patternAfterStar;
            text = textAtStar;
        }
    }
    return pattern.find_first_not_of('*') == std::string_view::npos;
}

} // namespace rarebit
