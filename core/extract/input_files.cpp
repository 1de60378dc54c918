#include "core/extract/input_files.h"

#include "core/archive/volumes/likely_sets.h"
#include "core/archive/volumes/volume_names.h"

namespace rarebit {

InputFiles::InputFiles(const Archive& archive, const std::vector<std::string>& otherArchives) {
    const ArchiveInfo& info = archive.info();
    for (const std::string& path : info.files())
        add(path == "-" ? "/dev/stdin" : path);
    for (const std::string& path : otherArchives) {
        add(path);
        if (hasVolumeExtension(path))
            m_families.insert(familyOf(realPathOf(path)));
    }
    m_identities.erase(std::nullopt);
    m_stamps.erase(FileStamp());
}

void InputFiles::add(const std::string& path) {
    m_stamps.insert(FileStamp::of(path));
    m_identities.insert(FileIdentity::of(path));
    for (size_t end = path.size(); end != 0 && end != std::string::npos; end = path.rfind('/', end - 1))
        m_identities.insert(FileIdentity::ofName(path.substr(0, end)));
}

bool InputFiles::contains(const std::string& path, bool ignoresCase) const {
    // FUSE and shares may give each spelling of a name an inode of its own.
    return m_identities.contains(FileIdentity::ofName(path)) ||
           (ignoresCase && m_stamps.contains(FileStamp::of(path))) ||
           (!m_families.empty() && hasVolumeExtension(path) &&
            m_families.contains(familyOf(realPathOf(path))));
}

} // namespace rarebit
