#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/base/scratch_file.h"

#include <cstdlib>
#include <fcntl.h>
#include <mutex>
#include <sys/statvfs.h>
#include <vector>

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

struct Reserve {
    std::mutex mutex;
    std::vector<std::pair<Descriptor, std::string>> files;
};

Reserve& theReserve() {
    static Reserve reserve;
    return reserve;
}

thread_local std::string lastResort;

std::pair<Descriptor, std::string> newNamelessFile() {
    std::pair<Descriptor, std::string> made;
    // /tmp comes late: it is often memory.
    for (const char* folder :
         std::initializer_list<const char*>{std::getenv("TMPDIR"), "/var/tmp", "/tmp", lastResort.c_str()}) {
        if (!made.first && folder != nullptr && *folder != '\0')
            made.first = namelessFileIn(made.second = folder);
    }
    return made;
}

} // namespace

ScratchFile::ScratchFile() {
    Reserve& reserved = theReserve();
    if (const std::lock_guard lock(reserved.mutex); !reserved.files.empty()) {
        std::tie(m_file, m_folder) = std::move(reserved.files.back());
        reserved.files.pop_back();
        m_isReserved = true;
        return;
    }
    std::tie(m_file, m_folder) = newNamelessFile();
    if (!m_file)
        failSystem(ErrorKind::WriteFailed, m_folder);
}

ScratchFile::~ScratchFile() {
    if (m_isReserved && ftruncate(m_file.get(), 0) == 0) {
        const std::lock_guard lock(theReserve().mutex);
        theReserve().files.emplace_back(std::move(m_file), std::move(m_folder));
    }
}

void ScratchFile::reserve() {
    const std::lock_guard lock(theReserve().mutex);
    if (auto made = newNamelessFile(); made.first)
        theReserve().files.push_back(std::move(made));
}

void ScratchFile::setLastResort(std::string folder) {
    lastResort = std::move(folder);
}

void ScratchFile::write(u64 offset, Bytes data) const {
    if (!writeAllAt(m_file.get(), offset, data))
        failSystem(ErrorKind::WriteFailed, m_folder);
}

void ScratchFile::read(u64 offset, MutableBytes buffer) const {
    if (!readAllAt(m_file.get(), offset, buffer))
        failSystem(ErrorKind::ReadFailed, m_folder);
}

void ScratchFile::failAsFull() const {
    fail({.kind = ErrorKind::WriteFailed, .file = m_folder, .systemCode = ENOSPC});
}

void ScratchFile::discard(u64 offset, u64 size) const {
    fallocate(m_file.get(), FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, static_cast<off_t>(offset),
              static_cast<off_t>(size));
}

std::optional<u64> ScratchFile::freeSpace() const {
    struct statvfs status{};
    if (fstatvfs(m_file.get(), &status) != 0 || status.f_blocks == 0)
        return std::nullopt;
    return u64{status.f_bavail} * status.f_frsize;
}

} // namespace rarebit
