#include "ui/document/disk_state.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/extract/report.h"

#include <fcntl.h>
#include <sys/stat.h>

namespace rarebit::ui {
namespace {

i64 nanosecondsOf(const timespec& time) {
    return static_cast<i64>(static_cast<u64>(time.tv_sec) * 1'000'000'000 + static_cast<u64>(time.tv_nsec));
}

/// The inode, and its birth: a new file often gets the number of one just removed. Zeros if there is no file.
std::array<u64, 3> identityOf(const std::string& path) {
    struct statx status{};
    if (statx(AT_FDCWD, path.c_str(), 0, STATX_INO | STATX_BTIME, &status) != 0)
        return {};
    return {status.stx_ino, static_cast<u64>(status.stx_btime.tv_sec), status.stx_btime.tv_nsec};
}

size_t hashOfNames(const std::vector<std::string>& names) {
    size_t hash = 0;
    for (const std::string& name : names)
        hash += std::hash<std::string>()(name);
    return hash;
}

} // namespace

FileStamp FileStamp::of(const std::string& path) {
    struct stat status{};
    if (stat(path.c_str(), &status) != 0)
        return {};
    return {static_cast<u64>(status.st_size), nanosecondsOf(status.st_mtim), nanosecondsOf(status.st_ctim)};
}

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
    const std::string folder = parentOf(m_opened);
    for (const std::string& name : diskStorage()->list(folder)) {
        if (identityOf(joinPath(folder, name)) == m_identity)
            return joinPath(folder, name);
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
    return diskStorage()->open(path);
}

std::vector<std::string> StampingStorage::list(const std::string& folder) const {
    std::vector<std::string> names = diskStorage()->list(folder);
    if (m_noting) {
        const std::lock_guard lock(m_mutex);
        m_seen.m_listings.emplace(folder, hashOfNames(names));
    }
    return names;
}

DiskState StampingStorage::stateOf(const Archive& archive) {
    const ArchiveInfo& info = archive.info();
    Paths own{info.path};
    for (const Volume& volume : info.volumes)
        own.push_back(volume.path);
    for (const CutPiece& piece : piecesOf(*this, info.path))
        own.push_back(piece.path);
    const bool awaitsMore = worstOf(info.problems) > Category::Notice;
    if (awaitsMore)
        list(std::string(folderOf(info.path)));
    m_noting = false;

    const std::lock_guard lock(m_mutex);
    DiskState state;
    state.m_opened = info.path;
    state.m_identity = identityOf(info.path);
    for (const std::string& path : own) {
        const auto seen = m_seen.m_files.find(path);
        state.m_files[path] = seen != m_seen.m_files.end() ? seen->second : FileStamp::of(path);
    }
    if (awaitsMore)
        state.m_listings = m_seen.m_listings;
    m_seen = {};
    return state;
}

} // namespace rarebit::ui
