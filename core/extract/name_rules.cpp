#include "core/extract/name_rules.h"

#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

bool isRefusedByWindows(char character) {
    return static_cast<u8>(character) < 0x20 ||
           std::string_view("<>:\"\\|?*").find(character) != std::string_view::npos;
}

bool isWindowsDevice(std::string_view name) {
    const std::string stem = asciiLowerCase(name.substr(0, name.find('.')));
    const bool isPort = stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) &&
                        stem[3] >= '1' && stem[3] <= '9';
    return isPort || stem == "con" || stem == "prn" || stem == "aux" || stem == "nul";
}

std::string mappedForWindows(std::string_view name) {
    std::string mapped = withoutInvalidUtf8(name);
    std::ranges::replace_if(mapped, isRefusedByWindows, '_');
    if (mapped.ends_with('.') || mapped.ends_with(' '))
        mapped.back() = '_';
    return isWindowsDevice(mapped) ? '_' + mapped : mapped;
}

size_t extensionStart(std::string_view name) {
    constexpr size_t longestExtension = 16;
    const size_t dot = name.rfind('.');
    if (dot == std::string_view::npos || dot == 0 || name.size() - dot > longestExtension)
        return name.size();
    return dot > 4 && name.substr(0, dot).ends_with(".tar") ? dot - 4 : dot;
}

} // namespace

size_t NameRules::lengthOf(std::string_view name) const {
    if (!countsCharacters)
        return name.size();
    size_t units = 0;
    while (!name.empty())
        units += takeCharacter(name) > U'\uFFFF' ? 2U : 1U;
    return units;
}

std::string_view NameRules::prefixOf(std::string_view name, size_t length) const {
    constexpr size_t mostBytesOfAUnit = 3;
    name = utf8Prefix(name, countsCharacters ? mostBytesOfAUnit * length : length);
    for (size_t found = lengthOf(name); found > length; found = lengthOf(name))
        name = utf8Prefix(name, name.size() - (found - length));
    return name;
}

std::string NameRules::mapped(std::string_view name) const {
    if (windowsNames)
        return mappedForWindows(name);
    return countsCharacters ? withoutInvalidUtf8(name) : std::string(name);
}

bool NameRules::accepts(std::string_view name) const {
    return lengthOf(name) <= longestName && (!(windowsNames || countsCharacters) || mapped(name) == name);
}

std::string NameRules::fit(std::string_view name, unsigned number, bool isFolder) const {
    const std::string whole = mapped(name);
    const size_t stemSize = isFolder ? whole.size() : extensionStart(whole);
    const std::string tail = (number > 1 ? " (" + std::to_string(number) + ')' : "") + whole.substr(stemSize);
    const size_t room = std::max(longestName, lengthOf(tail) + 4) - lengthOf(tail);
    // Cutting may have left a dot or a space at the end.
    return mapped(std::string(prefixOf(std::string_view(whole).substr(0, stemSize), room)) + tail);
}

} // namespace rarebit
