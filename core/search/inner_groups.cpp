#include "core/search/inner_groups.h"

#include "core/archive/runs.h"
#include "core/archive/volumes/volume_names.h"
#include "core/text/utf8.h"

namespace rarebit {
namespace {

std::string setPathOf(std::string_view path) {
    return std::string(folderOf(path)) + foldCase(setNameOf(path));
}

/// The other volumes may be outside the selection, damaged at their start, or cut pieces with no signature.
std::vector<EntryId> withOtherVolumes(const Archive& outer, const std::set<EntryId>& archives) {
    std::set<std::string> sets;
    for (const EntryId id : archives)
        sets.insert(setPathOf(outer.path(id)));
    std::vector<EntryId> files;
    for (EntryId id = 0; id < outer.size(); ++id) {
        const std::string_view path = outer.path(id);
        if (archives.contains(id) ||
            (outer.entry(id).yieldsFile() && hasVolumeExtension(path) && sets.contains(setPathOf(path))))
            files.push_back(id);
    }
    return files;
}

} // namespace

std::vector<InnerGroup> groupInnerArchives(const Archive& outer, const std::set<EntryId>& archives,
                                           u64 mostPerFolder) {
    const std::vector<EntryId> files = withOtherVolumes(outer, archives);
    const auto sizeOf = [&](EntryId id) { return workOf(outer.entry(outer.holderOf(id))); };
    std::map<std::string_view, u64> folderSizes;
    for (const EntryId id : files) {
        u64& size = folderSizes[folderOf(outer.path(id))];
        size = saturatingAdd(size, sizeOf(id));
    }
    std::vector<InnerGroup> groups;
    std::map<std::string_view, size_t> timesSeen;
    std::map<std::pair<std::string, size_t>, size_t> groupNumbers;
    for (const EntryId id : files) {
        const std::string_view path = outer.path(id);
        const std::string name =
            folderSizes[folderOf(path)] <= mostPerFolder ? std::string(folderOf(path)) : setPathOf(path);
        const auto [number, isNew] = groupNumbers.try_emplace({name, timesSeen[path]++}, groups.size());
        InnerGroup& group = isNew ? groups.emplace_back() : groups[number->second];
        group.members.push_back(id);
        group.size = saturatingAdd(group.size, sizeOf(id));
    }
    return groups;
}

} // namespace rarebit
