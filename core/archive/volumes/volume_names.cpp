#include "core/archive/volumes/volume_names.h"

#include "core/text/utf8.h"

#include <algorithm>
#include <charconv>

namespace rarebit {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

std::optional<u64> counterOf(std::string_view digits) {
    u64 value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return error == std::errc() && end == digits.data() + digits.size() ? std::optional(value) : std::nullopt;
}

std::string_view extensionOf(std::string_view name) {
    return name.substr(std::min(name.rfind('.'), name.size()));
}

bool isSelfExtracting(std::string_view lowerExtension) {
    return lowerExtension == ".exe" || lowerExtension == ".sfx" || lowerExtension.empty();
}

/// The volume number in .r00 to .r99, .s00 and so on.
std::optional<u64> numberInExtension(std::string_view lowerExtension) {
    const bool lettered = lowerExtension.size() == 4 && lowerExtension[1] >= 'r' && lowerExtension[1] <= '~';
    const std::optional<u64> digits = lettered ? counterOf(lowerExtension.substr(2)) : std::nullopt;
    return digits ? std::optional(1 + 100 * static_cast<u64>(lowerExtension[1] - 'r') + *digits)
                  : std::nullopt;
}

/// Where the last run of digits before `limit` starts and ends; an empty range if there is none.
std::pair<size_t, size_t> lastDigitRun(std::string_view name, size_t limit) {
    const size_t end = name.substr(0, limit).find_last_of(decimalDigits) + 1;
    return {name.substr(0, end).find_last_not_of(decimalDigits) + 1, end};
}

/// Where the digits of the last "part12" start.
std::optional<size_t> partCounterIn(std::string_view name) {
    const std::string lower = asciiLowerCase(name);
    for (size_t at = lower.rfind("part"); at != std::string::npos;
         at = at > 0 ? lower.rfind("part", at - 1) : lower.npos) {
        if (lower.find_first_of(decimalDigits, at) == at + 4)
            return at + 4;
    }
    return std::nullopt;
}

/// Of the runs of digits before `limit`, the one that most likely counts volumes.
std::pair<size_t, size_t> counterRun(std::string_view name, size_t limit) {
    const auto [start, end] = lastDigitRun(name, limit);
    // In name.part2of5.rar and name.part2 (1).rar it is not the last.
    const std::optional<size_t> part = partCounterIn(name.substr(0, limit));
    if (part && name.find('.', *part) >= end)
        return {*part, std::min(name.find_first_not_of(decimalDigits, *part), limit)};
    const auto earlier = lastDigitRun(name, start);
    return earlier.first < earlier.second &&
                   asciiLowerCase(name.substr(earlier.second, start - earlier.second)) == "of"
               ? earlier
               : std::pair(start, end);
}

std::string ordinaryExtension(std::string_view extension) {
    const std::string lower = asciiLowerCase(extension);
    if (!isSelfExtracting(lower) && !numberInExtension(lower))
        return std::string(extension);
    return lower == extension ? ".rar" : ".RAR";
}

std::string padded(u64 value, size_t width) {
    const std::string digits = std::to_string(value);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

std::string withoutCopyMarks(std::string stem) {
    for (size_t open = 0; (open = stem.find('(', open)) != std::string::npos; ++open) {
        // More digits are a year.
        const size_t close = stem.find_first_not_of(decimalDigits, open + 1);
        if (close > open + 1 && close <= open + 3 && close < stem.size() && stem[close] == ')') {
            const size_t start = open > 0 && stem[open - 1] == ' ' ? open - 1 : open;
            return stem.erase(start, close + 1 - start);
        }
    }
    for (const std::string_view mark : {" - copy", " (copy)", " copy"}) {
        if (stem.ends_with(mark))
            return stem.erase(stem.size() - mark.size());
    }
    return stem;
}

} // namespace

VolumeNames::VolumeNames(const Storage& storage, const std::string& path, bool preferNumbered,
                         std::optional<u64> number)
    : m_storage(&storage), m_folder(folderOf(path)) {
    const std::string_view name = fileNameOf(path);
    const std::vector<std::string> listing = storage.list(m_folder);
    const std::string extension = asciiLowerCase(extensionOf(name));

    // People rename sets, so the scheme that finds more volumes beats the one that the header names.
    useExtensions(name);
    findExisting(listing);
    const size_t foundByExtension = m_existing.size();
    if (numberInExtension(extension))
        return;
    if (useNumbered(name, number, listing)) {
        findExisting(listing);
        const bool beatsExtensions = preferNumbered && !isGuess()
                                         ? m_existing.size() >= foundByExtension
                                         : foundByExtension <= 1 && (preferNumbered || m_existing.size() > 1);
        if (m_extension.empty() || beatsExtensions)
            return;
    }
    useExtensions(name);
    findExisting(listing);
}

bool VolumeNames::isGuess() const {
    return m_numbered && !m_extension.empty() && !asciiLowerCase(m_prefix).ends_with("part");
}

void VolumeNames::giveUpGuess(std::string_view path) {
    useExtensions(fileNameOf(path));
    refresh();
}

void VolumeNames::useExtensions(std::string_view name) {
    m_numbered = false;
    m_extension = ordinaryExtension(extensionOf(name));
    m_prefix = name.substr(0, name.size() - extensionOf(name).size());
}

bool VolumeNames::useNumbered(std::string_view name, std::optional<u64> number,
                              const std::vector<std::string>& listing) {
    const std::string_view extension = extensionOf(name);
    const bool countsInExtension = !extension.empty() && counterOf(extension.substr(1));
    const size_t stemSize = countsInExtension ? name.size() : name.size() - extension.size();
    const auto [start, end] = counterRun(name, stemSize);
    const std::optional<u64> counter = counterOf(name.substr(start, end - start));
    if (!counter)
        return false;

    m_numbered = true;
    m_prefix = name.substr(0, start);
    m_width = end - start;
    m_suffix = name.substr(end, stemSize - end);
    m_extension = countsInExtension ? "" : ordinaryExtension(extension);
    m_firstCounter = 0;
    findExisting(listing);
    if (number && *number <= *counter && (*counter == *number || !m_existing.contains(1)))
        m_firstCounter = *counter - *number;
    else
        m_firstCounter = *counter == 0 || (!number && m_existing.contains(0)) ? 0 : 1;
    return true;
}

std::string VolumeNames::nameOf(u64 number) const {
    if (m_numbered)
        return m_prefix + padded(number + m_firstCounter, m_width) + m_suffix + m_extension;
    if (number == 0)
        return m_prefix + m_extension;
    const u64 firstLetter = m_extension == ".RAR" ? U'R' : U'r';
    return m_prefix + '.' + static_cast<char>(std::min<u64>(firstLetter + (number - 1) / 100, '~')) +
           padded((number - 1) % 100, 2);
}

std::string VolumeNames::pathOf(u64 number) const {
    const auto found = m_existing.find(number);
    return found != m_existing.end() ? found->second : m_folder + nameOf(number);
}

std::optional<u64> VolumeNames::numberOf(std::string_view fileName) const {
    const std::string lower = foldCase(fileName);
    const std::string prefix = foldCase(m_prefix);
    if (!lower.starts_with(prefix))
        return std::nullopt;
    std::string_view rest = std::string_view(lower).substr(prefix.size());
    if (!m_numbered)
        return rest == foldCase(m_extension) || (!rest.empty() && isSelfExtracting(rest))
                   ? 0
                   : numberInExtension(rest);

    const std::string_view digits = rest.substr(0, rest.find_first_not_of(decimalDigits));
    const std::optional<u64> counter = counterOf(digits);
    const std::string suffix = foldCase(m_suffix);
    rest.remove_prefix(digits.size());
    if (!counter || *counter < m_firstCounter || !rest.starts_with(suffix))
        return std::nullopt;
    rest.remove_prefix(suffix.size());
    const bool fits = rest == foldCase(m_extension) || (*counter == m_firstCounter && isSelfExtracting(rest));
    return fits ? std::optional(*counter - m_firstCounter) : std::nullopt;
}

void VolumeNames::findExisting(const std::vector<std::string>& listing) {
    const auto likeness = [&](std::string_view name, u64 number) {
        return int{name == nameOf(number)} + int{foldCase(name) == foldCase(nameOf(number))};
    };
    m_existing.clear();
    for (const std::string& name : listing) {
        if (const std::optional<u64> number = numberOf(name)) {
            std::string& path = m_existing[*number];
            if (path.empty() || likeness(name, *number) > likeness(fileNameOf(path), *number))
                path = m_folder + name;
        }
    }
}

void VolumeNames::refresh() {
    findExisting(m_storage->list(m_folder));
}

std::vector<NameReading> exactReadingsOf(std::string_view path) {
    const std::string name = foldCase(fileNameOf(path));
    const std::string_view extension = extensionOf(name);
    const std::string stem = name.substr(0, name.size() - extension.size());
    const std::string folder(folderOf(path));
    const std::optional<u64> byExtension = numberInExtension(extension);
    std::vector<NameReading> readings{{folder + stem, byExtension.value_or(0)}};
    const bool countsInExtension = !extension.empty() && counterOf(extension.substr(1));
    const size_t limit = countsInExtension ? name.size() : stem.size();
    const auto [start, end] = counterRun(name, limit);
    if (const std::optional<u64> counter = counterOf(name.substr(start, end - start));
        counter > 0U && !byExtension)
        readings.push_back(
            {folder + name.substr(0, start) + '/' + name.substr(end, limit - end), counter.value_or(1) - 1});
    return readings;
}

std::optional<NameReading> lenientReadingOf(std::string_view path) {
    const std::string name = foldCase(fileNameOf(path));
    for (std::string_view rest = name; !extensionOf(rest).empty();) {
        const std::string_view extension = extensionOf(rest);
        rest.remove_suffix(extension.size());
        if (const std::optional<u64> number = numberInExtension(extension))
            return NameReading{withoutCopyMarks(std::string(rest)), *number};
        if (extension != ".rar" && !isSelfExtracting(extension))
            continue;
        const std::optional<size_t> part = partCounterIn(rest);
        if (!part)
            return NameReading{withoutCopyMarks(std::string(rest)), 0};
        const u64 counter =
            counterOf(rest.substr(*part, rest.find_first_not_of(decimalDigits, *part) - *part)).value_or(0);
        if (counter > 0)
            return NameReading{withoutCopyMarks(name.substr(0, *part)) + '/', counter - 1};
    }
    return std::nullopt;
}

bool hasVolumeExtension(std::string_view path) {
    const std::string extension = asciiLowerCase(extensionOf(fileNameOf(path)));
    return !extension.empty() && (extension == ".rar" || extension == ".rev" || isSelfExtracting(extension) ||
                                  numberInExtension(extension) || counterOf(extension.substr(1)));
}

std::string setNameOf(std::string_view path, bool isVolume) {
    std::string_view name = fileNameOf(path);
    // Twice, for photos.part1.rar and for photos.rar.001.
    name.remove_suffix(extensionOf(name).size());
    const std::string inner = asciiLowerCase(extensionOf(name));
    if (inner == ".rar" ||
        (isVolume && inner.starts_with(".part") && inner.find_first_of(decimalDigits) == 5))
        name.remove_suffix(inner.size());
    return std::string(name.find_first_not_of('.') == std::string_view::npos ? "archive" : name);
}

} // namespace rarebit
