#include "core/archive/volumes/volume_watch.h"

#include "core/archive/volumes/volume_names.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <utility>

namespace rarebit {

std::vector<std::string> filesNamedLikeSetOf(const Storage& storage, const std::string& path) {
    const std::string folder(folderOf(path));
    const std::string setName = foldCase(setNameOf(path));
    std::vector<std::string> paths;
    for (const std::string& name : storage.list(folder)) {
        if (foldCase(name).starts_with(setName) && hasVolumeExtension(name))
            paths.push_back(folder + name);
    }
    return paths;
}

VolumeWatch::Stamps VolumeWatch::look() const {
    Stamps stamps;
    for (const std::string& path : filesNamedLikeSetOf(*diskStorage(), m_expectedPath))
        stamps[path] = FileStamp::of(path);
    return stamps;
}

bool VolumeWatch::hasArrived() {
    Stamps before = std::exchange(m_last, look());
    return std::ranges::any_of(m_last, [&](const auto& file) {
        return file.second.size > 0U && file.second != m_first[file.first] &&
               file.second == before[file.first];
    });
}

} // namespace rarebit
