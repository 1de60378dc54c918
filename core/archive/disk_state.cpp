#include "core/archive/disk_state.h"

#include <algorithm>

namespace rarebit {
namespace {

size_t hashOfNames(const std::vector<std::string>& names) {
    size_t hash = 0;
    for (const std::string& name : names)
        hash += std::hash<std::string>()(name);
    return hash;
}

} // namespace

std::optional<std::string> DiskState::changedFile() const {
    for (const auto& [path, stamp] : m_files) {
        if (FileStamp::of(path) != stamp)
            return path;
    }
    return std::nullopt;
}

bool DiskState::isOutdated() const {
    return changedFile() || std::ranges::any_of(m_listings, [](const auto& listing) {
               return hashOfNames(diskStorage()->list(listing.first)) != listing.second;
           });
}

std::string DiskState::followRename() const {
    if (FileStamp::of(m_opened).size)
        return m_opened;
    const std::string folder(folderOf(m_opened));
    for (const std::string& name : diskStorage()->list(folder)) {
        if (m_identity && FileIdentity::of(folder + name) == m_identity)
            return folder + name;
    }
    return m_opened;
}

std::shared_ptr<InputFile> StampingStorage::open(const std::string& path) const {
    if (m_noting) {
        const FileStamp stamp = FileStamp::of(path);
        const std::lock_guard lock(m_mutex);
        if (FileStamp& first = m_seen.m_files[path]; !first.size)
            first = stamp;
    }
    return m_disk->open(path);
}

std::vector<std::string> StampingStorage::list(const std::string& folder) const {
    std::vector<std::string> names = m_disk->list(folder);
    if (m_noting) {
        const std::lock_guard lock(m_mutex);
        m_seen.m_listings.emplace(folder, hashOfNames(names));
    }
    return names;
}

DiskState StampingStorage::stateOf(const Archive& archive) {
    const ArchiveInfo& info = archive.info();
    std::vector<std::string> own = info.files();
    for (const Volume& volume : info.volumes)
        own.push_back(volume.path); // A missing one may arrive.
    const bool awaitsMore =
        std::ranges::any_of(info.problems, [](const Error& problem) { return isFailure(problem); });
    if (awaitsMore)
        list(std::string(folderOf(info.path)));
    m_noting = false;

    const std::lock_guard lock(m_mutex);
    DiskState state;
    state.m_opened = info.path;
    state.m_identity = FileIdentity::of(info.path);
    for (const std::string& path : own) {
        const auto seen = m_seen.m_files.find(path);
        state.m_files[path] = seen != m_seen.m_files.end() ? seen->second : FileStamp::of(path);
    }
    if (awaitsMore)
        state.m_listings = m_seen.m_listings;
    m_seen = {};
    return state;
}

} // namespace rarebit
