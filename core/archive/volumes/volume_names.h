#pragma once

#include "core/base/storage.h"

#include <map>
#include <optional>

namespace rarebit {

/// How the volumes of a set are named, and which of them exist. Volumes count from 0.
class VolumeNames {
public:
    /// Works the scheme out from one volume's path and the files beside it. `number` is what that
    /// volume says of itself, if anything.
    VolumeNames(const Storage& storage, const std::string& path, bool preferNumbered,
                std::optional<u64> number = std::nullopt);

    /// Whether it takes for a counter what may be an episode or a year: digits that do not follow "part".
    bool isGuess() const;
    /// Goes over to name.rar, name.r00 and so on.
    void giveUpGuess(std::string_view path);
    /// Looks at the folder again.
    void refresh();
    const std::map<u64, std::string>& existingPaths() const { return m_existing; }
    /// The path that the volume has, or would have.
    std::string pathOf(u64 number) const;
    std::optional<u64> numberOf(std::string_view fileName) const;
    /// The file name up to its counter, or up to the dot of its extension.
    const std::string& prefix() const { return m_prefix; }
    /// What stands between its counter and its extension, such as " (1)".
    std::string suffix() const { return m_numbered ? m_suffix : ""; }

private:
    bool useNumbered(std::string_view name, std::optional<u64> number,
                     const std::vector<std::string>& listing);
    void useExtensions(std::string_view name);
    std::string nameOf(u64 number) const;
    void findExisting(const std::vector<std::string>& listing);

    const Storage* m_storage;
    std::string m_folder;
    bool m_numbered = false;
    std::string m_prefix;
    std::string m_suffix;    ///< Between the counter and the extension.
    std::string m_extension; ///< With its dot.
    size_t m_width = 0;
    u64 m_firstCounter = 1;
    std::map<u64, std::string> m_existing;
};

/// What a name says by itself: which volume it is, of the set of all the names that read as the same family.
struct NameReading {
    std::string family;
    u64 number = 0;

    auto operator<=>(const NameReading&) const = default;
};

/// One for each scheme that the name could follow.
std::vector<NameReading> exactReadingsOf(std::string_view path);
/// Overlooks what browsers, drives and file managers add: "a.part2 (1).rar", "a.part2-001.rar", "a.r00.1".
std::optional<NameReading> lenientReadingOf(std::string_view path);

/// Whether the name ends as those of volumes, pieces and .rev files do.
bool hasVolumeExtension(std::string_view path);

/// What the set is called: "photos" for photos.part03.rar, photos.r01 or photos.rar. In an archive
/// that is no volume, ".Part2" belongs to the name.
std::string setNameOf(std::string_view path, bool isVolume = true);

} // namespace rarebit
