#include "mount/mount_point.h"

#include "core/base/error.h"

#include <cerrno>
#include <chrono>
#include <fcntl.h>
#include <filesystem>
#include <sys/file.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace rarebit::mount {
namespace {

/// Calls `isDone` until it returns true, for as long as a guardian may need on a busy machine.
void retryForAWhile(const auto& isDone) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(5);
    while (!isDone() && std::chrono::steady_clock::now() < deadline)
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
}

/// Returns 0 if `path` still leads to `folder`, or else an errno.
int checkStillAt(const Descriptor& folder, const std::string& path) {
    struct stat opened{};
    struct stat named{};
    if (fstat(folder.get(), &opened) != 0 || stat(path.c_str(), &named) != 0)
        return errno;
    return opened.st_dev == named.st_dev && opened.st_ino == named.st_ino ? 0 : ESTALE;
}

// The mark of a temporary folder is a read lock on one byte, which is independent of flock(). It lasts as
// long as the guardian's copy of the descriptor, and so tells a successor to take over the removal.
struct flock temporaryMark(short type) {
    struct flock mark{};
    mark.l_type = type;
    mark.l_whence = SEEK_SET;
    mark.l_len = 1;
    return mark;
}

void markAsTemporary(const Descriptor& folder) {
    struct flock mark = temporaryMark(F_RDLCK);
    fcntl(folder.get(), F_OFD_SETLK, &mark);
}

bool isMarkedAsTemporary(const Descriptor& folder) {
    struct flock mark = temporaryMark(F_WRLCK);
    return fcntl(folder.get(), F_OFD_GETLK, &mark) == 0 && mark.l_type == F_RDLCK && mark.l_len == 1;
}

} // namespace

MountPoint::MountPoint(const std::string& path) {
    int error = 0;
    retryForAWhile([&] {
        error = tryToClaim(path);
        const bool isBeingCleared = error == ENOTCONN || error == ECONNABORTED || error == ESTALE;
        return !isBeingCleared;
    });
    if (error != 0)
        fail({.kind = ErrorKind::CannotMount, .file = path, .systemCode = error});
    if (m_isTemporary)
        markAsTemporary(m_folder);
}

MountPoint::~MountPoint() {
    // Not just a close: the guardian holds a copy.
    flock(m_folder.get(), LOCK_UN);
}

int MountPoint::tryToClaim(const std::string& path) {
    m_folder = Descriptor();
    const bool isNew = mkdir(path.c_str(), 0700) == 0;
    if (!isNew && errno != EEXIST)
        return errno;
    std::error_code error;
    const int opened = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (const int code = errno; opened < 0) {
        const bool wasJustRemoved = code == ENOENT && !std::filesystem::is_symlink(path, error);
        return wasJustRemoved ? ESTALE : code;
    }
    m_folder = Descriptor(opened);
    // We go on without the lock if the file system has none, or if another program keeps it.
    retryForAWhile([&] { return flock(opened, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK; });
    if (const int code = checkStillAt(m_folder, path); code != 0)
        return code == ENOENT ? ESTALE : code;
    m_isTemporary = isNew || isMarkedAsTemporary(m_folder);

    // A mount would hide the files in it, perhaps the archive itself.
    if (std::filesystem::directory_iterator(path, error) != std::filesystem::directory_iterator())
        return ENOTEMPTY;
    if (error)
        return error.value();
    return access(path.c_str(), W_OK) == 0 ? 0 : errno;
}

} // namespace rarebit::mount
