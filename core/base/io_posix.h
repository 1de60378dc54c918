#pragma once

#include "core/base/descriptor.h"
#include "core/base/storage.h"

#include <cerrno>
#include <unistd.h>

namespace rarebit {

/// Opens a regular file for reading, as openat() would with these further flags. `path` is for messages.
std::shared_ptr<InputFile> openFileAt(int folder, const std::string& name, int flags,
                                      const std::string& path);

/// The same in two steps, for a descriptor that several readers share. The size is the file's at that moment.
Descriptor openForReading(int folder, const std::string& name, int flags, const std::string& path);
std::shared_ptr<InputFile> fileOver(std::shared_ptr<const Descriptor> file, const std::string& path);

/// Repeats pread or pwrite until all is done. False, with errno set, if it cannot be.
template <typename Span, typename Call> bool transferAllAt(Call call, int file, u64 offset, Span bytes) {
    while (!bytes.empty()) {
        const ssize_t count = call(file, bytes.data(), bytes.size(), static_cast<off_t>(offset));
        if (count == 0)
            errno = EIO;
        if (count <= 0 && errno != EINTR)
            return false;
        const size_t done = count > 0 ? static_cast<size_t>(count) : 0;
        bytes = bytes.subspan(done);
        offset += done;
    }
    return true;
}

inline bool writeAllAt(int file, u64 offset, Bytes data) {
    return transferAllAt(pwrite, file, offset, data);
}

inline bool readAllAt(int file, u64 offset, MutableBytes buffer) {
    return transferAllAt(pread, file, offset, buffer);
}

} // namespace rarebit
