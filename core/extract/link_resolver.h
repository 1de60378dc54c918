#pragma once

#include "core/extract/output_plan.h"

#include <map>

namespace rarebit {

/// Decides which target a symlink may be given.
///
/// A safe target climbs only at its start, no higher than the destination, and then only descends. The
/// climb goes through the link's own real folders, so no later change can bend it, and a descent through
/// other links of this form cannot leave either. What remains to be checked is a descent through a link
/// that was on the disk before, such as the user's own.
class LinkResolver {
public:
    /// `targets` are those of the links about to be made; it must outlive the resolver.
    LinkResolver(const OutputPlan& plan, const Folder& root, const std::map<ItemId, std::string>& targets,
                 const JobControl& control);

    /// The target itself or, if it has an inner "..", a safe one that leads to the same place. Nothing if
    /// it leads outside.
    std::optional<std::string> safeTarget(ItemId link, std::string_view target);

private:
    using PlaceId = u32;
    static constexpr PlaceId top = 0;
    static constexpr PlaceId outside = ~PlaceId{0};
    static constexpr PlaceId nowhere = outside - 1; ///< Into a loop.

    /// A path below the destination whose every folder is real, or not there.
    struct Place {
        PlaceId parent = top;
        std::string name{};
        bool mayHoldOldLinks = false; ///< A folder that was there before this job.
        std::string_view plannedTarget{};
        std::string oldTarget{};
        std::optional<PlaceId> end{}; ///< For a link, once it has been followed.
    };

    /// A target that is being followed.
    struct Walk {
        std::optional<PlaceId> link; ///< Whose target it is.
        PlaceId at = top;
        std::string_view rest;
        std::string_view nextTarget{}; ///< To be followed once this one has proved safe.
        unsigned linksPassed = 0;
    };

    PlaceId placeOf(ItemId item);
    std::pair<PlaceId, bool> findOrAdd(PlaceId parent, std::string_view name);
    PlaceId child(PlaceId parent, std::string_view name);
    void lookOnDisk(PlaceId id);
    static Walk startWalk(std::optional<PlaceId> link, PlaceId from, std::string_view target);
    PlaceId follow(PlaceId from, std::string_view target);
    std::optional<Walk> step(Walk& walk);
    std::string pathBetween(PlaceId from, PlaceId to) const;

    const OutputPlan& m_plan;
    const JobControl& m_control;
    std::deque<Place> m_places;
    std::map<std::pair<PlaceId, std::string>, PlaceId> m_children;
    std::unordered_map<ItemId, PlaceId> m_placesOfItems;
    FolderCursor m_cursor;
};

} // namespace rarebit
