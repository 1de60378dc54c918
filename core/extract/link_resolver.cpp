#include "core/extract/link_resolver.h"

#include "core/base/limits.h"
#include "core/text/utf8.h"

#include <ranges>

namespace rarebit {
namespace {

bool isAbsolute(std::string_view target) {
    const bool hasDrive =
        target.size() >= 2 && target[1] == ':' && (target[0] | 0x20) >= 'a' && (target[0] | 0x20) <= 'z';
    return target.starts_with('/') || target.starts_with('\\') || hasDrive;
}

std::string_view takeComponent(std::string_view& path) {
    const std::string_view name = path.substr(0, path.find('/'));
    path.remove_prefix(std::min(name.size() + 1, path.size()));
    return name;
}

/// The start of the target, up to and including the last ".." that comes after a name.
std::string_view upToLastInnerClimb(std::string_view target) {
    size_t size = 0;
    bool descended = false;
    for (std::string_view rest = target; !rest.empty();) {
        const std::string_view name = takeComponent(rest);
        if (name == ".." && descended)
            size = target.size() - rest.size();
        descended = descended || (!name.empty() && name != "." && name != "..");
    }
    return target.substr(0, size);
}

} // namespace

LinkResolver::LinkResolver(const OutputPlan& plan, const Folder& root,
                           const std::map<ItemId, std::string>& targets, const JobControl& control)
    : m_plan(plan),
      m_control(control),
      m_places{Place{.mayHoldOldLinks = true}},
      m_placesOfItems{{OutputPlan::destination, top}},
      m_cursor(
          root, [this](PlaceId id) { return m_places[id].parent; },
          [this](const Folder& parent, PlaceId id) { return parent.openFolder(m_places[id].name); }) {
    for (const auto& [item, target] : targets) {
        control.checkpoint();
        const PlaceId place = placeOf(item);
        m_places[place].plannedTarget = target;
        if (plan.item(item).existing)
            lookOnDisk(place);
    }
}

LinkResolver::PlaceId LinkResolver::placeOf(ItemId item) {
    if (const auto known = m_placesOfItems.find(item); known != m_placesOfItems.end())
        return known->second;
    const PlaceId place = findOrAdd(placeOf(m_plan.item(item).parent), m_plan.name(item)).first;
    m_places[place].mayHoldOldLinks = m_plan.isFolder(item) && m_plan.item(item).existing;
    return m_placesOfItems[item] = place;
}

std::pair<LinkResolver::PlaceId, bool> LinkResolver::findOrAdd(PlaceId parent, std::string_view name) {
    const auto [found, isNew] =
        m_children.try_emplace({parent, m_plan.rules().ignoresCase ? foldCase(name) : std::string(name)},
                               static_cast<PlaceId>(m_places.size()));
    if (isNew)
        m_places.push_back({.parent = parent, .name = std::string(name)});
    return {found->second, isNew};
}

LinkResolver::PlaceId LinkResolver::child(PlaceId parent, std::string_view name) {
    const auto [place, isNew] = findOrAdd(parent, name);
    if (isNew && m_places[parent].mayHoldOldLinks)
        lookOnDisk(place);
    return place;
}

void LinkResolver::lookOnDisk(PlaceId id) {
    Place& place = m_places[id];
    try {
        const Folder& folder = m_cursor.open(place.parent);
        const std::optional<DiskItem> item = folder.inspect(place.name);
        place.mayHoldOldLinks = item && item->kind == DiskItem::Kind::Folder;
        if (item && item->kind == DiskItem::Kind::Link)
            place.oldTarget = folder.readLink(place.name);
    } catch (const Fault&) {
        place.end = outside; // What cannot be looked at cannot be trusted.
    }
}

LinkResolver::Walk LinkResolver::startWalk(std::optional<PlaceId> link, PlaceId from,
                                           std::string_view target) {
    return {.link = link, .at = isAbsolute(target) ? outside : from, .rest = target};
}

/// Takes one name off the walk; or if that is a link not followed yet, returns the walk that must come first.
std::optional<LinkResolver::Walk> LinkResolver::step(Walk& walk) {
    constexpr unsigned mostLinksInAPath = 40; // As in Linux.
    std::string_view rest = walk.rest;
    const std::string_view name = takeComponent(rest);
    if (name == "..") {
        walk.at = walk.at == top ? outside : m_places[walk.at].parent;
    } else if (m_places.size() > limits::linkPlaces) {
        walk.at = outside;
    } else if (!name.empty() && name != ".") {
        const PlaceId id = child(walk.at, name);
        Place& place = m_places[id];
        if (!place.end && !(place.oldTarget.empty() && place.plannedTarget.empty())) {
            place.end = nowhere; // Right for whoever meets it before it is resolved.
            if (place.oldTarget.empty())
                return startWalk(id, walk.at, place.plannedTarget);
            // Should the planned link fail to replace the old one, that must be safe as well.
            Walk old = startWalk(id, walk.at, place.oldTarget);
            old.nextTarget = place.plannedTarget;
            return old;
        }
        walk.at = place.end.value_or(id);
        if (place.end && ++walk.linksPassed > mostLinksInAPath)
            walk.at = outside;
    }
    walk.rest = rest;
    return std::nullopt;
}

/// Each link is followed once, and without recursion: a chain of them can be as long as the archive.
LinkResolver::PlaceId LinkResolver::follow(PlaceId from, std::string_view target) {
    for (std::vector<Walk> walks{startWalk(std::nullopt, from, target)};;) {
        m_control.checkpoint();
        Walk& walk = walks.back();
        if (walk.at < nowhere && !walk.rest.empty()) {
            if (const std::optional<Walk> first = step(walk))
                walks.push_back(*first);
        } else if (!walk.link) {
            return walk.at;
        } else if (Place& link = m_places[*walk.link]; walk.at != outside && !walk.nextTarget.empty()) {
            walk = startWalk(walk.link, link.parent, walk.nextTarget);
        } else {
            link.end = walk.at;
            walks.pop_back();
        }
    }
}

/// Each of its names is followed by a slash.
std::string LinkResolver::pathBetween(PlaceId from, PlaceId to) const {
    std::string path;
    std::vector<PlaceId> descent;
    while (from != to && 3 * descent.size() + path.size() <= 2 * limits::linkTargetLength) {
        if (from > to) {
            path += "../";
            from = m_places[from].parent;
        } else {
            descent.push_back(std::exchange(to, m_places[to].parent));
        }
    }
    for (const PlaceId step : std::views::reverse(descent))
        path += m_places[step].name + '/';
    if (from != to || path.size() > limits::linkTargetLength)
        fail({.kind = ErrorKind::PathTooLong, .limit = limits::linkTargetLength});
    return path;
}

std::optional<std::string> LinkResolver::safeTarget(ItemId link, std::string_view target) {
    const PlaceId folder = placeOf(m_plan.item(link).parent);
    if (follow(folder, target) == outside)
        return std::nullopt;
    const std::string_view climbing = upToLastInnerClimb(target);
    if (climbing.empty())
        return std::string(target);
    const PlaceId reached = follow(folder, climbing);
    if (reached >= nowhere)
        return std::nullopt;
    const std::string_view descent =
        target.substr(std::min(target.find_first_not_of('/', climbing.size()), target.size()));
    std::string safe = pathBetween(folder, reached).append(descent);
    if (descent.empty() && !safe.empty())
        safe.pop_back();
    return safe.empty() ? "." : safe;
}

} // namespace rarebit
