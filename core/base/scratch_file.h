#pragma once

#include "core/base/bytes.h"
#include "core/base/descriptor.h"

#include <optional>
#include <string>

namespace rarebit {

/// A file without a name in $TMPDIR, or else /var/tmp, so nothing is ever left behind.
class ScratchFile {
public:
    /// Fails if no such folder takes it.
    ScratchFile();
    ~ScratchFile();
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;

    // For code that is about to lose the right to make one.
    /// Makes one now, if it can. It is used again and again.
    static void reserve();
    /// Where this thread makes one if the usual folders refuse.
    static void setLastResort(std::string folder);

    void write(u64 offset, Bytes data) const;
    /// Any number of threads may read at once.
    void read(u64 offset, MutableBytes buffer) const;
    /// Fails as a write to a full disk would.
    [[noreturn]] void failAsFull() const;
    /// Gives the room back to the disk, where the file system can.
    void discard(u64 offset, u64 size) const;
    std::optional<u64> freeSpace() const;

private:
    Descriptor m_file;
    std::string m_folder;
    bool m_isReserved = false;
};

} // namespace rarebit
