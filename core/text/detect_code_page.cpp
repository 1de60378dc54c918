#include "core/text/detect_code_page.h"

#include "core/base/lazy_library.h"
#include "core/text/box_drawing.h"
#include "core/text/chance_utf8.h"
#include "core/text/code_page.h"
#include "core/text/languages.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unicode/uchar.h>
#include <vector>

// Every score is the natural logarithm of a rough probability, so that readings of the same bytes
// compare fairly however many characters they make of them.
namespace rarebit {
namespace {

enum class Shape : u8 { Gap, AsciiLetter, Letter, Box, Sign };

struct Glyph {
    char16_t lower = 0;
    u16 code = 0; ///< Its bytes in the page.
    Shape shape = Shape::Gap;
    bool upper = false;
    bool cased = false;

    bool isLetter() const { return shape == Shape::AsciiLetter || shape == Shape::Letter; }
};

bool holds(std::u16string_view set, char16_t character) {
    return set.find(character) != std::u16string_view::npos;
}

std::vector<Glyph> glyphsOf(std::string_view text, const char* page) {
    std::vector<Glyph> glyphs(1);
    CodePage(page).forEachCharacter(text, [&](char32_t character, Bytes bytes) {
        const auto point = static_cast<UChar32>(character);
        Glyph glyph{.lower = static_cast<char16_t>(ICU(u_tolower)(point)),
                    .code = static_cast<u16>(bytes.size() == 1 ? bytes[0] : bytes[0] << 8 | bytes[1])};
        glyph.upper = ICU(u_isupper)(point) != 0;
        glyph.cased = glyph.upper || (ICU(u_islower)(point) != 0 && character != U'ß');
        if (ICU(u_isalpha)(point) != 0 && !holds(u"ºªµ", glyph.lower))
            glyph.shape = character < 0x80 ? Shape::AsciiLetter : Shape::Letter;
        else if (character >= 0x80)
            glyph.shape = character >= 0x2500 && character <= 0x25A0 ? Shape::Box : Shape::Sign;
        glyphs.push_back(glyph);
    });
    glyphs.emplace_back();
    return glyphs;
}

/// The national standards put their common characters in a first level of their own.
bool isFirstLevel(std::string_view page, u16 code) {
    if (page == "CP950")
        return code >= 0xA440 && code <= 0xC67E;
    if (page == "CP932")
        return code >= 0x889F && code <= 0x9872;
    const u16 last = page == "CP936" ? 0xD7F9 : (page == "CP949" ? 0xC8FE : 0xCFD3);
    return code >= 0xB0A1 && code <= last && (code & 0xFF) >= 0xA1;
}

class Scorer {
public:
    Scorer(const Language& language, std::string_view page, const TextOrigin& origin)
        : m_language(language), m_page(page), m_origin(origin) {}

    double score(const std::vector<Glyph>& glyphs) const {
        double sum = 0;
        for (size_t i = 1; i + 1 < glyphs.size(); ++i) {
            const Glyph& before = glyphs[i - 1];
            const Glyph& glyph = glyphs[i];
            const Glyph& after = glyphs[i + 1];
            if (glyph.shape == Shape::Letter)
                sum += (m_language.writing == Writing::Ideographs ? ideograph(glyph) : letter(glyph)) +
                       placing(before, glyph, after);
            else if (glyph.shape == Shape::Box || glyph.shape == Shape::Sign)
                sum += sign(before, glyph, after) -
                       (before.isLetter() && after.isLetter() && glyph.code < 0x100 ? 4 : 0);
            else
                sum += glyph.shape == Shape::AsciiLetter || glyph.lower <= '9' ? -2.9 : -5.0;
            if (glyph.cased && before.cased &&
                (glyph.shape == Shape::Letter || before.shape == Shape::Letter))
                sum += caseChange(glyphs[i - 2], before, glyph, after);
        }
        return sum;
    }

private:
    double letter(const Glyph& glyph) const {
        const size_t rank = m_language.letters.find(glyph.lower);
        if (rank == std::u16string_view::npos)
            return -10;
        const auto count = static_cast<double>(m_language.letters.size());
        const double decay = (m_language.writing == Writing::Latin ? 2.5 : 3.6) / count;
        return std::log(1 - std::exp(-decay)) - decay * static_cast<double>(rank) - (glyph.upper ? 0.4 : 0);
    }

    double ideograph(const Glyph& glyph) const {
        const bool isJapanese = m_language.locales == " ja ";
        if (glyph.lower >= 0x3041 && glyph.lower <= 0x30FE)
            return isJapanese ? -5.4 : -12;
        if (glyph.lower >= 0xFF66 && glyph.lower <= 0xFF9F)
            return -6.5; // Half-width katakana.
        if (holds(m_language.letters, glyph.lower))
            return isJapanese ? -7.2 : -6.2;
        return isFirstLevel(m_page, glyph.code) ? -9.6 : -15;
    }

    double sign(const Glyph& before, const Glyph& glyph, const Glyph& after) const {
        if (glyph.shape == Shape::Box && m_origin.mayHoldBoxes) {
            const bool clashes = before.shape == Shape::Box ? !boxesJoin(before.lower, glyph.lower)
                                                            : before.isLetter() || after.isLetter();
            return (glyph.code < 0x100 ? -2.2 : -7) - (clashes ? 4 : 0);
        }
        if (holds(u"–—‘’“”„«»…№°§€£©®™·•ºª¡¿´،؟\u00A0\u3000、。，：！？（）【】《》「」『』～・",
                  glyph.lower))
            return -7.5;
        return glyph.lower == replacementCharacter || glyph.lower < 0xA0 ? -25 : -14;
    }

    double placing(const Glyph& before, const Glyph& glyph, const Glyph& after) const {
        const int asciiNeighbours =
            int{before.shape == Shape::AsciiLetter} + int{after.shape == Shape::AsciiLetter};
        const bool alone = !before.isLetter() && !after.isLetter();
        const bool misplaced = (!before.isLetter() && holds(m_language.neverFirst, glyph.lower)) ||
                               (after.isLetter() && !glyph.upper && holds(m_language.onlyLast, glyph.lower));
        const double sum = (misplaced ? -5 : 0) + (alone ? -2 : 0);
        if (m_language.writing == Writing::Latin)
            return sum - (before.shape == Shape::Letter ? 3 : 2);
        return sum - asciiNeighbours * (m_language.writing == Writing::Alphabet ? 5 : 2.5);
    }

    static double caseChange(const Glyph& twoBefore, const Glyph& before, const Glyph& glyph,
                             const Glyph& after) {
        const bool startsCamelWord =
            !before.upper && glyph.upper && after.cased && !after.upper &&
            (before.shape == Shape::AsciiLetter || after.shape == Shape::AsciiLetter);
        if (startsCamelWord)
            return -2.5;
        if (glyph.upper)
            return before.upper ? (twoBefore.upper ? 0 : -1.5) : -5;
        return before.upper && twoBefore.upper ? -4 : 0;
    }

    const Language& m_language;
    std::string_view m_page;
    const TextOrigin& m_origin;
};

double priorOf(const Language& language, std::string_view page, const TextOrigin& origin) {
    const auto pages = knownCodePages();
    const CodePageInfo& info = *std::ranges::find(pages, page, &CodePageInfo::name);
    double prior = language.prior - ((origin.dos ? info.dos : info.windows) ? 0 : 4);
    const std::string spoken = origin.locale.substr(0, origin.locale.find('_'));
    for (const std::string& name : {origin.locale, spoken}) {
        // English says little: it is the default of systems everywhere.
        if (!name.empty() && language.locales.find(' ' + name + ' ') != std::string_view::npos)
            prior += name == "en" ? 1 : 5;
    }
    if (std::ranges::any_of(language.pages,
                            [&](const char* own) { return own != nullptr && own == origin.relatedPage; }))
        prior += 6;
    return prior;
}

/// No language is assumed, so that any may be written in it.
double scoreAsUtf8(std::string_view sample, const TextOrigin& origin) {
    double sum = (origin.dos ? 3 : 10) - 14 * static_cast<double>(oddCharactersIn(sample));
    while (!sample.empty()) {
        const char32_t character = takeCharacter(sample).value_or(0);
        sum += character >= 0x80
                   ? -5
                   : (character <= '9' || ICU(u_isalpha)(static_cast<UChar32>(character)) != 0 ? -2.9 : -5.0);
    }
    return sum;
}

} // namespace

void TextSample::add(std::string_view text) {
    constexpr size_t sampleSize = 6 * KiB;
    constexpr size_t longestWord = 240;
    // No page has these bytes inside a character.
    const auto separates = [](char byte) { return static_cast<u8>(byte) < 0x40; };
    while (!text.empty() && m_words.size() < sampleSize) {
        const auto size = static_cast<size_t>(std::ranges::find_if(text, separates) - text.begin());
        const std::string_view word = utf8Prefix(text.substr(0, size), longestWord);
        if (!isAscii(word) && m_seen.emplace(word).second)
            m_words.append(word).push_back('\n');
        text.remove_prefix(std::min(size + 1, text.size()));
    }
}

std::string detectCodePage(std::string_view text, const TextOrigin& origin) {
    TextSample words;
    words.add(text);
    const std::string& sample = words.words();
    const bool isUtf8 = isValidUtf8(text);
    if (isUtf8 && oddCharactersIn(sample) == 0)
        return "UTF-8";
    std::map<std::string_view, std::vector<Glyph>> readings;
    std::string_view best = "UTF-8";
    double bestScore = isUtf8 ? scoreAsUtf8(sample, origin) : -HUGE_VAL;
    for (const Language& language : languages()) {
        for (const char* page : language.pages) {
            if (page == nullptr)
                continue;
            std::vector<Glyph>& glyphs = readings[page];
            if (glyphs.empty())
                glyphs = glyphsOf(sample, page);
            const double score =
                priorOf(language, page, origin) + Scorer(language, page, origin).score(glyphs);
            if (score > bestScore) {
                best = page;
                bestScore = score;
            }
        }
    }
    return std::string(best);
}

} // namespace rarebit
