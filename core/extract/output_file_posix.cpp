#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/extract/output_file.h"
#include "core/extract/times_posix.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>
#include <utility>
#include <vector>

namespace rarebit {
namespace {

/// Before Linux 6.10, a nameless file can only be given a name by way of /proc.
bool canNameAnonymousFiles() {
    static const bool possible = access("/proc/self/fd", X_OK) == 0;
    return possible;
}

} // namespace

OutputFile::OutputFile(const Folder& folder, std::string shownName, u32 mode)
    : m_folder(folder), m_shownName(std::move(shownName)), m_mode(mode) {
    create();
}

OutputFile::~OutputFile() {
    if (!m_published)
        discard();
}

void OutputFile::create() {
    const int folder = m_folder.m_descriptor.get();
    // A nameless file leaves nothing behind even after kill -9.
    if (canNameAnonymousFiles())
        m_descriptor = Descriptor(openat(folder, ".", O_TMPFILE | O_RDWR | O_CLOEXEC, m_mode));
    if (m_descriptor)
        return;
    const std::string name = Folder::temporaryName();
    m_descriptor = Descriptor(openat(folder, name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, m_mode));
    if (!m_descriptor)
        failSystem(ErrorKind::CannotCreate, m_folder.pathOf(m_shownName));
    m_name = name;
}

void OutputFile::discard() {
    // rclone stores an empty file only some time after its close, which would outlive the removal.
    if (m_descriptor && m_size == 0 && !m_name.empty())
        writeAllAt(m_descriptor.get(), 0, asBytes(" "));
    m_descriptor = {};
    if (!m_name.empty())
        m_folder.remove(std::exchange(m_name, {}), false);
    m_size = 0;
}

void OutputFile::append(Bytes data) {
    if (!writeAllAt(m_descriptor.get(), m_size, data))
        failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
    m_size += data.size();
}

void OutputFile::clear() {
    // Not by truncating: many shares and cloud drives only append.
    if (m_size > 0) {
        discard();
        create();
    }
}

Descriptor OutputFile::openForReading() const {
    return Descriptor(m_descriptor ? fcntl(m_descriptor.get(), F_DUPFD_CLOEXEC, 0)
                                   : openat(m_folder.m_descriptor.get(), m_name.c_str(),
                                            O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
}

void OutputFile::appendCopyOf(const OutputFile& source, const std::function<void()>& onProgress) {
    if (source.m_size == 0)
        return;
    const Descriptor original = source.openForReading();
    if (!original)
        failSystem(ErrorKind::CannotCreate, m_folder.pathOf(m_shownName));
    std::vector<u8> buffer(std::min(source.m_size, 256 * KiB));
    for (u64 done = 0; done < source.m_size; done += buffer.size()) {
        onProgress();
        buffer.resize(std::min(buffer.size(), source.m_size - done));
        if (!readAllAt(original.get(), done, buffer))
            failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
        append(buffer);
    }
}

bool OutputFile::finish(const FileTimes& times) {
    if (m_name.empty()) {
        // File systems with nameless files are local ones, and all of those can hold the years up to 2037.
        return (!times.modified && !times.accessed) ||
               (futimens(m_descriptor.get(), toTimespecs(times).data()) == 0 &&
                (!times.modified || std::in_range<i32>(times.modified->seconds)));
    }
    // Shares write, and report errors, at the close; that would reset the time. Some cannot rename an open
    // file.
    if (close(m_descriptor.release()) != 0 && errno != EINTR)
        failSystem(ErrorKind::WriteFailed, m_folder.pathOf(m_shownName));
    m_folder.setTimes(m_name, times);
    return false;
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
    // Programs that watch a folder wait for a close or a move under the final name, and a link is neither.
    // Opening and closing costs less than a move.
    if (m_name.empty() && !replace && (m_mode & S_IWUSR) != 0) {
        m_published = linkAs(name);
        if (m_published)
            const Descriptor reopened(openat(m_folder.m_descriptor.get(), name.c_str(),
                                             O_WRONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
        return m_published;
    }
    if (m_name.empty()) {
        const std::string temporary = Folder::temporaryName();
        if (!linkAs(temporary))
            failSystem(ErrorKind::CannotCreate, m_folder.pathOf(name));
        m_name = temporary;
    }
    m_published = m_folder.move(m_name, m_folder, name, replace);
    if (m_published)
        m_name = name;
    return m_published;
}

} // namespace rarebit
