#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/base/spill_file.h"

#include <algorithm>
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

void SpillFile::createFile() {
    // /tmp comes last: it is often memory.
    for (const char* folder : std::initializer_list<const char*>{std::getenv("TMPDIR"), "/var/tmp", "/tmp"}) {
        if (!m_file && folder != nullptr)
            m_file = namelessFileIn(m_folder = folder);
    }
    if (!m_file)
        failSystem(ErrorKind::WriteFailed, m_folder);
    if (struct statvfs status{}; m_need == Need::Cache && fstatvfs(m_file.get(), &status) == 0)
        m_fileLimit = u64{status.f_bavail} * status.f_frsize / 2;
}

void SpillFile::append(Bytes data) {
    constexpr size_t headSize = 4 * MiB;
    const Bytes forHead = data.first(std::min(data.size(), headSize - m_head.size()));
    m_head.insert(m_head.end(), forHead.begin(), forHead.end());
    data = data.subspan(forHead.size());
    if (data.empty())
        return;
    if (!m_file)
        createFile();
    errno = ENOSPC;
    if (m_fileSize + data.size() > m_fileLimit || !writeAllAt(m_file.get(), m_fileSize, data))
        failSystem(ErrorKind::WriteFailed, m_folder);
    m_fileSize += data.size();
}

void SpillFile::read(u64 offset, MutableBytes buffer) const {
    if (offset < m_head.size()) {
        const size_t count = std::min<u64>(buffer.size(), m_head.size() - offset);
        std::copy_n(&m_head[offset], count, buffer.begin());
        buffer = buffer.subspan(count);
        offset += count;
    }
    if (!buffer.empty() && !readAllAt(m_file.get(), offset - m_head.size(), buffer))
        failSystem(ErrorKind::ReadFailed, m_folder);
}

} // namespace rarebit
