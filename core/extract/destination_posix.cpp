#include "core/base/error.h"
#include "core/checksum/checksum.h"
#include "core/extract/output_file.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <fcntl.h>
#include <filesystem>
#include <random>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>
#include <vector>

namespace rarebit {
namespace {

constexpr int folderFlags = O_PATH | O_DIRECTORY | O_CLOEXEC;

std::array<timespec, 2> toTimespecs(const FileTimes& times) {
    const auto convert = [](const std::optional<Timestamp>& time) {
        return time ? timespec{time->utcSeconds(), time->nanoseconds} : timespec{0, UTIME_OMIT};
    };
    return {convert(times.accessed), convert(times.modified)};
}

bool writeAll(int file, u64 offset, Bytes data) {
    while (!data.empty()) {
        const ssize_t count = pwrite(file, data.data(), data.size(), static_cast<off_t>(offset));
        if (count < 0 && errno != EINTR)
            return false;
        const auto done = static_cast<size_t>(std::max<ssize_t>(count, 0));
        data = data.subspan(done);
        offset += done;
    }
    return true;
}

bool isWindowsFileSystem(const struct statfs& status) {
    constexpr std::array<u64, 7> fatExfatNtfsSmb{0x4D44, 0x2011BAB0, 0x5346544E, 0x7366746E,
                                                 0x517B, 0xFF534D42, 0xFE534D42};
    return std::ranges::find(fatExfatNtfsSmb, static_cast<u64>(status.f_type)) != fatExfatNtfsSmb.end();
}

/// Before Linux 6.10, a nameless file can only be given a name by way of /proc.
bool canNameAnonymousFiles() {
    static const bool possible = access("/proc/self/fd", X_OK) == 0;
    return possible;
}

} // namespace

Folder Folder::create(const std::string& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    Descriptor folder(open(path.c_str(), folderFlags));
    if (!folder) {
        errno = error ? error.value() : errno;
        failSystem(ErrorKind::CannotCreate, path);
    }
    return {std::move(folder), path};
}

std::string Folder::pathOf(std::string_view name) const {
    return m_path + (m_path.ends_with('/') ? "" : "/") + std::string(name);
}

std::string Folder::temporaryName() {
    thread_local std::mt19937_64 random(u64{std::random_device()()} << 32 | std::random_device()());
    return ".rarebit-" + hexOf(std::bit_cast<std::array<u8, 8>>(random())) + ".part";
}

NameRules Folder::probeNameRules() const {
    NameRules rules;
    struct statfs status{};
    if (fstatfs(m_descriptor.get(), &status) == 0) {
        rules.longestName = static_cast<size_t>(std::clamp<i64>(status.f_namelen, 32, 255));
        rules.windowsNames = isWindowsFileSystem(status);
    }
    // The type says too little of FUSE, of shares and of folders that fold case, so try it out.
    const auto tryName = [&](const std::string& name) {
        return Descriptor(
                   openat(m_descriptor.get(), name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0600))
                   .get() >= 0;
    };
    const std::string probe = temporaryName();
    if (!tryName(probe))
        return rules;
    rules.ignoresCase = inspect(".RAREBIT" + probe.substr(8)).has_value();
    remove(probe, false);
    rules.windowsNames = rules.windowsNames || !tryName(probe + '?');
    remove(probe + '?', false);
    return rules;
}

std::optional<u64> Folder::freeSpace() const {
    struct statfs status{};
    if (fstatfs(m_descriptor.get(), &status) != 0 || status.f_blocks == 0)
        return std::nullopt;
    return status.f_bavail * static_cast<u64>(status.f_frsize);
}

std::optional<DiskItem> Folder::inspect(const std::string& name) const {
    struct stat status{};
    if (fstatat(m_descriptor.get(), name.c_str(), &status, AT_SYMLINK_NOFOLLOW) != 0)
        return std::nullopt;
    DiskItem item{.size = static_cast<u64>(status.st_size),
                  .modified = {status.st_mtim.tv_sec, static_cast<u32>(status.st_mtim.tv_nsec)}};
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

Folder Folder::openFolder(const std::string& name) const {
    Descriptor folder(openat(m_descriptor.get(), name.c_str(), folderFlags | O_NOFOLLOW));
    if (!folder)
        failSystem(ErrorKind::CannotCreate, pathOf(name));
    return {std::move(folder), pathOf(name)};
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

OutputFile::OutputFile(const Folder& folder, std::string shownName, u32 mode)
    : m_folder(folder), m_shownName(std::move(shownName)) {
    // A nameless file leaves nothing behind even after kill -9.
    if (canNameAnonymousFiles())
        m_descriptor =
            Descriptor(openat(folder.m_descriptor.get(), ".", O_TMPFILE | O_RDWR | O_CLOEXEC, mode));
    if (m_descriptor)
        return;
    const std::string name = Folder::temporaryName();
    m_descriptor = Descriptor(
        openat(folder.m_descriptor.get(), name.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode));
    if (!m_descriptor)
        failSystem(ErrorKind::CannotCreate, folder.pathOf(m_shownName));
    m_temporaryName = name;
}

OutputFile::~OutputFile() {
    if (!m_temporaryName.empty())
        m_folder.remove(m_temporaryName, false);
}

void OutputFile::patch(const Folder& folder, const std::string& name, u64 offset, Bytes data) {
    const Descriptor file(
        openat(folder.m_descriptor.get(), name.c_str(), O_CREAT | O_WRONLY | O_NOFOLLOW | O_CLOEXEC, 0666));
    if (!file || !writeAll(file.get(), offset, data))
        failSystem(ErrorKind::WriteFailed, folder.pathOf(name));
}

void OutputFile::resize(const Folder& folder, const std::string& name, u64 size) {
    const Descriptor file(
        openat(folder.m_descriptor.get(), name.c_str(), O_CREAT | O_WRONLY | O_NOFOLLOW | O_CLOEXEC, 0666));
    if (!file || ftruncate(file.get(), static_cast<off_t>(size)) != 0)
        failSystem(ErrorKind::WriteFailed, folder.pathOf(name));
}

void OutputFile::append(Bytes data) {
    if (!writeAll(m_descriptor.get(), m_size, data))
        failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
    m_size += data.size();
}

void OutputFile::clear() {
    if (ftruncate(m_descriptor.get(), 0) != 0)
        failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
    m_size = 0;
}

void OutputFile::appendCopyOf(const OutputFile& source, const std::function<void()>& onProgress) {
    std::vector<u8> buffer(std::min(source.m_size, 256 * KiB));
    for (u64 done = 0; done < source.m_size;) {
        onProgress();
        errno = EIO;
        const ssize_t count =
            pread(source.m_descriptor.get(), buffer.data(), buffer.size(), static_cast<off_t>(done));
        if (count <= 0)
            failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
        append({buffer.data(), static_cast<size_t>(count)});
        done += static_cast<u64>(count);
    }
}

void OutputFile::setTimes(const FileTimes& times) {
    // Shares report write errors only when a descriptor is closed, and their flush would reset the time.
    if (!m_temporaryName.empty() && close(dup(m_descriptor.get())) != 0 && errno != EINTR)
        failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
    if (times.modified || times.accessed)
        futimens(m_descriptor.get(), toTimespecs(times).data());
}

bool OutputFile::linkAs(const std::string& name) const {
    static std::atomic<bool> needsProc = false;
    const int folder = m_folder.m_descriptor.get();
    if (!needsProc) {
        const int result = linkat(m_descriptor.get(), "", folder, name.c_str(), AT_EMPTY_PATH);
        if (result == 0 || errno != ENOENT)
            return m_folder.created(result, name);
        needsProc = true;
    }
    const std::string self = "/proc/self/fd/" + std::to_string(m_descriptor.get());
    return m_folder.created(linkat(AT_FDCWD, self.c_str(), folder, name.c_str(), AT_SYMLINK_FOLLOW), name);
}

bool OutputFile::publish(const std::string& name, bool replace) {
    if (m_temporaryName.empty()) {
        if (!replace)
            return linkAs(name);
        // Only a rename replaces in one step.
        const std::string temporary = Folder::temporaryName();
        if (!linkAs(temporary))
            failSystem(ErrorKind::CannotCreate, m_folder.pathOf(name));
        m_temporaryName = temporary;
    }
    if (!m_folder.move(m_temporaryName, m_folder, name, replace))
        return false;
    m_temporaryName.clear();
    return true;
}

} // namespace rarebit
