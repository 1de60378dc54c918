#include "app/unrar/masks.h"

#include "core/text/glob.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit::unrar {
namespace {

bool wildMatches(std::string_view mask, std::string_view path) {
    const std::string_view folder = folderOf(mask);
    if (!nameMatches(fileNameOf(mask), fileNameOf(path)))
        return false;
    return hasWildcards(folder) ? globMatches(folder, folderOf(path), Brackets::Literal)
                                : path.starts_with(folder);
}

/// Calls `test` with each folder on the way to the path, and then with the path if that is one too.
template <typename Test> bool anyFolderOf(std::string_view path, bool isFolder, Test test) {
    for (size_t end = path.find('/'); end != std::string_view::npos; end = path.find('/', end + 1)) {
        if (test(path.substr(0, end)))
            return true;
    }
    return isFolder && test(path);
}

} // namespace

bool hasWildcards(std::string_view text) {
    return text.find_first_of("*?") != std::string_view::npos;
}

bool nameMatches(std::string_view mask, std::string_view name) {
    if (mask == "*.")
        return name.find('.') == std::string_view::npos;
    return mask == "*.*" || globMatches(mask, name, Brackets::Literal);
}

void Masks::add(std::string mask) {
    while (mask.starts_with("./") && mask.size() > 2)
        mask.erase(0, 2);
    if (hasWildcards(mask) || mask.ends_with('/'))
        m_wild.push_back(std::move(mask));
    else
        m_plain.insert(std::move(mask));
}

void Masks::preferLiterals(const Archive& archive) {
    for (EntryId id = 0; id < archive.size() && !m_wild.empty(); ++id) {
        const std::string_view path = archive.path(id);
        if (hasWildcards(path) && std::erase(m_wild, path) > 0)
            m_plain.emplace(path);
    }
}

std::optional<size_t> Masks::matchAsWritten(std::string_view path, bool isFolder) const {
    size_t folderPart = 0;
    const auto isNamed = [&](std::string_view start) {
        folderPart = folderOf(start).size();
        return names(start);
    };
    if (!m_plain.empty() && anyFolderOf(path, true, isNamed))
        return folderPart;
    for (const std::string_view mask : m_wild) {
        const std::string_view core = mask.substr(0, mask.size() - (mask.ends_with('/') ? 1 : 0));
        const auto matches = [core](std::string_view start) {
            return hasWildcards(core) ? wildMatches(core, start) : core == start;
        };
        if (mask.ends_with('/') ? anyFolderOf(path, isFolder, matches) : matches(path))
            return hasWildcards(folderOf(core)) ? 0 : folderOf(core).size();
    }
    return std::nullopt;
}

/// A caller that has a name from our listing has it with its control characters written out.
std::optional<size_t> Masks::match(std::string_view path, bool isFolder) const {
    if (const std::optional<size_t> found = matchAsWritten(path, isFolder))
        return found;
    const std::string listed = visibleText(path);
    return listed != path && matchAsWritten(listed, isFolder) ? std::optional<size_t>(0) : std::nullopt;
}

bool Masks::areAllFilesOf(const Archive& archive, EntryId end) const {
    if (m_plain.empty() || !m_wild.empty())
        return false;
    std::unordered_set<std::string> absent = m_plain;
    for (EntryId id = 0; id < end && !absent.empty(); ++id) {
        if (archive.entry(id).type != EntryType::Directory)
            absent.erase(std::string(archive.path(id)));
    }
    return absent.empty();
}

} // namespace rarebit::unrar
