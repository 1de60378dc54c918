#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/base/scratch_file.h"

#include <cstdlib>
#include <fcntl.h>
#include <sys/statvfs.h>

namespace rarebit {
namespace {

Descriptor namelessFileIn(const std::string& folder) {
    Descriptor file(open(folder.c_str(), O_TMPFILE | O_EXCL | O_RDWR | O_CLOEXEC, 0600));
    if (file)
        return file;
    std::string name = folder + "/.rarebit-XXXXXX";
    file = Descriptor(mkostemp(name.data(), O_CLOEXEC));
    if (file)
        unlink(name.c_str());
    return file;
}

} // namespace

ScratchFile::ScratchFile() {
    // /tmp comes last: it is often memory.
    for (const char* folder : std::initializer_list<const char*>{std::getenv("TMPDIR"), "/var/tmp", "/tmp"}) {
        if (!m_file && folder != nullptr)
            m_file = namelessFileIn(m_folder = folder);
    }
    if (!m_file)
        failSystem(ErrorKind::WriteFailed, m_folder);
}

void ScratchFile::write(u64 offset, Bytes data) const {
    if (!writeAllAt(m_file.get(), offset, data))
        failSystem(ErrorKind::WriteFailed, m_folder);
}

void ScratchFile::read(u64 offset, MutableBytes buffer) const {
    if (!readAllAt(m_file.get(), offset, buffer))
        failSystem(ErrorKind::ReadFailed, m_folder);
}

std::optional<u64> ScratchFile::freeSpace() const {
    struct statvfs status{};
    if (fstatvfs(m_file.get(), &status) != 0 || status.f_blocks == 0)
        return std::nullopt;
    return u64{status.f_bavail} * status.f_frsize;
}

void ScratchFile::failAsFull() const {
    fail({.kind = ErrorKind::WriteFailed, .file = m_folder, .systemCode = ENOSPC});
}

} // namespace rarebit
