#include "core/archive/growing_archive.h"

#include <algorithm>
#include <ranges>

namespace rarebit {

std::optional<EntryId> counterpartIn(const Archive& later, const Entry& entry) {
    // If its first part was missing, it starts earlier now.
    const auto ids = std::views::iota(EntryId{0}, later.size());
    const auto after = std::ranges::upper_bound(ids, placeOf(entry), {},
                                                [&](EntryId id) { return placeOf(later.entry(id)); });
    if (after == ids.begin())
        return std::nullopt;
    const Entry& found = later.entry(after[-1]);
    const auto isStillThere = [&parts = found.details().parts](const Part& part) {
        const auto same = std::ranges::lower_bound(parts, part.volume, {}, &Part::volume);
        return same != parts.end() && same->volume == part.volume && same->checksum == part.checksum;
    };
    const bool isSame = std::ranges::all_of(entry.details().parts, isStillThere) &&
                        found.storedName() == entry.storedName() && found.hasContents() &&
                        (!entry.sizeKnown || found.size == entry.size) &&
                        (entry.checksumKind == ChecksumKind::None || found.checksum() == entry.checksum());
    return isSame ? std::optional(after[-1]) : std::nullopt;
}

} // namespace rarebit
