#include "core/archive/volumes/volume_watch.h"

#include "core/archive/volumes/volume_names.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <utility>

namespace rarebit {

VolumeWatch::Stamps VolumeWatch::look() const {
    const std::string folder(folderOf(m_expectedPath));
    const std::string setName = foldCase(setNameOf(m_expectedPath));
    Stamps stamps;
    for (const std::string& name : diskStorage()->list(folder)) {
        if (foldCase(name).starts_with(setName) && hasVolumeExtension(name))
            stamps[folder + name] = FileStamp::of(folder + name);
    }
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
