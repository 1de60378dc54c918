#pragma once

#include "core/base/bytes.h"

#include <string>
#include <unordered_set>

namespace rarebit {

struct TextOrigin {
    bool dos = true; ///< Written in a DOS page, if the language has one apart from its Windows page.
    bool mayHoldBoxes = false; ///< Comments draw boxes; names do not.
    std::string locale{};      ///< The reader's: people mostly open archives in their own language.
    std::string relatedPage{}; ///< Found for other text of the same archive.
};

/// The first few kilobytes of different words that are not ASCII. A word that is repeated, as a folder's name
/// is, is no fresh evidence.
class TextSample {
public:
    void add(std::string_view text);
    const std::string& words() const { return m_words; }

private:
    std::string m_words;
    std::unordered_set<std::string> m_seen;
};

/// The name, among knownCodePages(), of the page under which a sample of the text looks most like a language.
std::string detectCodePage(std::string_view text, const TextOrigin& origin);

} // namespace rarebit
