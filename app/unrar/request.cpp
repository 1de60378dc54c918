#include "app/unrar/request.h"

namespace rarebit::unrar {

std::optional<size_t> Request::choose(const Archive& source, EntryId id) const {
    const std::string_view path = source.path(id);
    const bool isFolder = source.entry(id).type == EntryType::Directory;
    const std::optional<size_t> maskFolder = masks.empty() ? 0 : masks.match(path, isFolder);
    if (!maskFolder || isFilteredOut(path, isFolder))
        return std::nullopt;
    if (verb == Verb::List)
        return 0;
    if (source.entry(id).details().version != 0 && !takesOldVersions && !masks.names(path))
        return std::nullopt;
    if (verb != Verb::Extract)
        return 0;
    if (pathChange == PathChange::DropAll)
        return isFolder ? std::nullopt : std::optional(folderOf(path).size());
    if (!droppedPrefix.empty() &&
        (path.starts_with(droppedPrefix) || (isFolder && std::string(path) + '/' == droppedPrefix)))
        return std::min(droppedPrefix.size(), path.size());
    return pathChange == PathChange::DropMaskFolder ? *maskFolder : 0;
}

bool Request::isFilteredOut(std::string_view path, bool isFolder) const {
    return (!excluded.empty() && excluded.match(path, isFolder)) ||
           (!required.empty() && !required.match(path, isFolder));
}

bool Request::isLikelyRead(std::string_view path) const {
    const bool maySkip =
        verb == Verb::Extract && (overwrite == Overwrite::Ask || overwrite == Overwrite::Never ||
                                  extraction.freshness != Freshness::Any);
    return (masks.empty() || masks.match(path, false)) && !isFilteredOut(path, false) &&
           !(maySkip && seemsExtracted(path, destination));
}

void Request::preferLiterals(const Archive& source) {
    for (Masks* each : {&masks, &excluded, &required})
        each->preferLiterals(source);
}

} // namespace rarebit::unrar
