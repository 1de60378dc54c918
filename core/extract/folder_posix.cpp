#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/checksum/checksum.h"
#include "core/extract/folder.h"
#include "core/extract/times_posix.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <fcntl.h>
#include <filesystem>
#include <random>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit {
namespace {

constexpr int folderFlags = O_PATH | O_DIRECTORY | O_CLOEXEC;

} // namespace

std::optional<Folder> Folder::find(const std::string& path) {
    Descriptor folder(open(path.c_str(), folderFlags));
    return folder ? std::optional(Folder(std::move(folder), path)) : std::nullopt;
}

Folder Folder::create(const std::string& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    std::optional<Folder> folder = find(path);
    if (!folder) {
        errno = error && errno == ENOENT ? error.value() : errno;
        failSystem(ErrorKind::CannotCreate, path);
    }
    return std::move(*folder);
}

std::string Folder::pathOf(std::string_view name) const {
    return m_path + (m_path.ends_with('/') ? "" : "/") + std::string(name);
}

std::string Folder::temporaryName() {
    thread_local std::mt19937_64 random(u64{std::random_device()()} << 32 | std::random_device()());
    return ".rarebit-" + hexOf(std::bit_cast<std::array<u8, 8>>(random())) + ".part";
}

std::optional<DiskItem> Folder::inspect(const std::string& name) const {
    struct stat status{};
    if (fstatat(m_descriptor.get(), name.c_str(), &status, AT_SYMLINK_NOFOLLOW) != 0)
        return std::nullopt;
    DiskItem item{.size = static_cast<u64>(status.st_size),
                  .modified = {status.st_mtim.tv_sec, static_cast<u32>(status.st_mtim.tv_nsec)},
                  .changed = {status.st_ctim.tv_sec, static_cast<u32>(status.st_ctim.tv_nsec)}};
    if (S_ISDIR(status.st_mode) || S_ISLNK(status.st_mode))
        item.kind = S_ISDIR(status.st_mode) ? DiskItem::Kind::Folder : DiskItem::Kind::Link;
    return item;
}

std::string Folder::readLink(const std::string& name) const {
    std::string target(PATH_MAX, '\0');
    target.resize(static_cast<size_t>(
        std::max<ssize_t>(readlinkat(m_descriptor.get(), name.c_str(), target.data(), target.size()), 0)));
    return target;
}

std::optional<Folder> Folder::findFolder(const std::string& name) const {
    Descriptor folder(openat(m_descriptor.get(), name.c_str(), folderFlags | O_NOFOLLOW));
    return folder ? std::optional(Folder(std::move(folder), pathOf(name))) : std::nullopt;
}

Folder Folder::openFolder(const std::string& name) const {
    std::optional<Folder> folder = findFolder(name);
    if (!folder)
        failSystem(ErrorKind::CannotCreate, pathOf(name));
    return std::move(*folder);
}

std::shared_ptr<InputFile> Folder::openFile(const std::string& name) const {
    return openFileAt(m_descriptor.get(), name, O_NOFOLLOW, pathOf(name));
}

bool Folder::created(int result, const std::string& name) const {
    if (result != 0 && errno != EEXIST)
        failSystem(ErrorKind::CannotCreate, pathOf(name));
    return result == 0;
}

bool Folder::makeFolder(const std::string& name, u32 mode) const {
    return created(mkdirat(m_descriptor.get(), name.c_str(), mode), name);
}

bool Folder::makeSymlink(const std::string& name, const std::string& target) const {
    return created(symlinkat(target.c_str(), m_descriptor.get(), name.c_str()), name);
}

bool Folder::makeHardLink(const std::string& name, const Folder& sourceFolder,
                          const std::string& sourceName) const {
    return created(
        linkat(sourceFolder.m_descriptor.get(), sourceName.c_str(), m_descriptor.get(), name.c_str(), 0),
        name);
}

bool Folder::move(const std::string& name, const Folder& to, const std::string& newName, bool replace) const {
    int result = renameat2(m_descriptor.get(), name.c_str(), to.m_descriptor.get(), newName.c_str(),
                           replace ? 0 : RENAME_NOREPLACE);
    // Some file systems cannot promise not to replace; looking first is the best they allow.
    if (result != 0 && (errno == EINVAL || errno == ENOSYS)) {
        if (!replace && to.inspect(newName))
            return false;
        result = renameat(m_descriptor.get(), name.c_str(), to.m_descriptor.get(), newName.c_str());
    }
    return to.created(result, newName);
}

bool Folder::remove(const std::string& name, bool isFolder) const {
    return unlinkat(m_descriptor.get(), name.c_str(), isFolder ? AT_REMOVEDIR : 0) == 0;
}

void Folder::setTimes(const std::string& name, const FileTimes& times) const {
    if (times.modified || times.accessed)
        utimensat(m_descriptor.get(), name.c_str(), toTimespecs(times).data(), AT_SYMLINK_NOFOLLOW);
}

int Folder::setOwner(const std::string& name, const Ownership& owner) const {
    return fchownat(m_descriptor.get(), name.c_str(), owner.user.value_or(~0U), owner.group.value_or(~0U),
                    AT_SYMLINK_NOFOLLOW) == 0
               ? 0
               : errno;
}

void Folder::restrictFolder(const std::string& name, u32 mode) const {
    const Descriptor folder(
        openat(m_descriptor.get(), name.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
    struct stat status{};
    // A set-group-ID bit that it has is inherited from the user's own folder, and stays.
    if (folder && fstat(folder.get(), &status) == 0)
        fchmod(folder.get(), status.st_mode & (mode | S_ISGID));
}

} // namespace rarebit
