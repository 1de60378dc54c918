#pragma once

#include "core/archive/archive.h"

#include <unordered_set>

namespace rarebit::unrar {

/// Masks as callers of `unrar` write them. Only `*` and `?` are special, and case counts.
class Masks {
public:
    void add(std::string mask);
    bool empty() const { return m_plain.empty() && m_wild.empty(); }

    /// A mask that is exactly some entry's path means that entry, whatever characters it has.
    void preferLiterals(const Archive& archive);
    /// Nothing if no mask selects the path; or else the length of that mask's folder part in it.
    std::optional<size_t> match(std::string_view path, bool isFolder) const;
    bool names(std::string_view path) const { return m_plain.contains(std::string(path)); }
    /// Whether each mask is the name of a file before `end`, so that further volumes can add nothing.
    bool areAllFilesOf(const Archive& archive, EntryId end) const;

private:
    std::optional<size_t> matchAsWritten(std::string_view path, bool isFolder) const;

    std::unordered_set<std::string> m_plain;
    std::vector<std::string> m_wild;
};

bool hasWildcards(std::string_view text);
/// For a name without slashes. `*.*` matches every one, and `*.` those without a dot.
bool nameMatches(std::string_view mask, std::string_view name);

} // namespace rarebit::unrar
