#include "core/base/error.h"
#include "core/extract/output_file.h"
#include "core/extract/times_posix.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>
#include <vector>

namespace rarebit {
namespace {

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

/// Before Linux 6.10, a nameless file can only be given a name by way of /proc.
bool canNameAnonymousFiles() {
    static const bool possible = access("/proc/self/fd", X_OK) == 0;
    return possible;
}

} // namespace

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
    if (m_temporaryName.empty())
        return;
    // rclone stores an empty file only some time after its close, which would outlive the removal.
    if (m_descriptor && m_size == 0)
        writeAll(m_descriptor.get(), 0, asBytes(" "));
    m_descriptor = {};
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
