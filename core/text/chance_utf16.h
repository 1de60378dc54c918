#pragma once

#include <string_view>

namespace rarebit {

/// Some bytes of a file and their neighbours.
struct BytesInContext {
    /// How many bytes on each side are of use. A side with fewer is taken to reach the end of the file.
    static constexpr size_t reach = 64;

    std::string_view before;
    std::string_view bytes;
    std::string_view after;
};

/// Whether bytes that spell something in UTF-16 are more likely text of another encoding. Any two ASCII
/// letters are also an ideograph: "penc" is the Chinese for "data".
bool isUtf16ByChance(const BytesInContext& found, bool bigEndian);
/// Whether the neighbours by themselves show that this is East Asian text in UTF-16.
bool isAmidIdeographs(const BytesInContext& found, bool bigEndian);

} // namespace rarebit
