#pragma once

#include "core/base/bytes.h"

#include <string>

namespace rarebit {

struct TextOrigin {
    bool dos = true; ///< Written in a DOS page, if the language has one apart from its Windows page.
    bool mayHoldBoxes = false; ///< Comments draw boxes; names do not.
    std::string locale{};      ///< The reader's: people mostly open archives in their own language.
    std::string relatedPage{}; ///< Found for other text of the same archive.
};

/// The name, among knownCodePages(), of the page under which the text looks most like a language.
/// Only the first few kilobytes of lines that are not ASCII are judged.
std::string detectCodePage(std::string_view text, const TextOrigin& origin);

} // namespace rarebit
