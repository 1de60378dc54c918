#pragma once

#include "core/archive/volumes/volume_folder.h"

#include <functional>
#include <set>

namespace rarebit {

/// One way to put a set together from the files that are there.
struct VolumeLayout {
    /// Why a file has its place.
    enum class Ground : u8 {
        Named,    ///< It has the expected name, or the user chose it.
        CopyName, ///< It has that name with what a browser adds, such as " (1)".
        Headers,
    };
    struct Place {
        const VolumeFacts* volume = nullptr;
        Ground ground = Ground::Named;
    };

    u64 givenNumber = 0;
    std::map<u64, Place> places;
    std::map<u64, std::vector<std::string>>
        doubts; ///< For a number without a volume: the files that may be it.
    size_t holes = 0;
    std::vector<size_t> forks; ///< How many files fitted, wherever that was more than one.
};

/// What is known before the search.
struct VolumeClues {
    std::optional<u64> givenNumber;
    std::function<std::optional<std::string>(u64 number)> namedPath;
    u64 lastNamedNumber = 0;
    /// What is not open to change: the path, or none for a volume that has been given up.
    std::map<u64, std::optional<std::string>> settled;
};

struct LayoutRules {
    /// Which file to take at each fork; the first, once the list has run out.
    std::vector<size_t> choices{};
    bool leavesForksOpen = false;
    bool tellsCopiesApart = false; ///< Files with the same headers: one of them may be damaged.
    std::set<const VolumeFacts*> refuted{};
};

/// Goes outwards from the given volume. At each step it takes the file of the expected name if that fits,
/// and else looks for one whose headers do.
VolumeLayout layOutVolumes(VolumeFolder& folder, const VolumeClues& clues, const LayoutRules& rules,
                           const JobControl& control);

} // namespace rarebit
