#include "core/base/storage.h"

#include "core/base/error.h"

#include <algorithm>

namespace rarebit {

MutableBytes InputFile::read(u64 offset, MutableBytes buffer) const {
    const MutableBytes wanted =
        buffer.first(offset < m_size ? std::min<u64>(buffer.size(), m_size - offset) : 0);
    for (size_t done = 0; done < wanted.size();) {
        const size_t count = readSome(offset + done, wanted.subspan(done));
        if (count == 0)
            fail({.kind = ErrorKind::FileChanged, .file = m_path});
        done += count;
    }
    return wanted;
}

std::string_view fileNameOf(std::string_view path) {
    return path.substr(folderOf(path).size());
}

std::string_view folderOf(std::string_view path) {
    return path.substr(0, path.rfind('/') + 1);
}

} // namespace rarebit
