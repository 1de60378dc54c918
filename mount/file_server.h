#pragma once

#include "mount/shelves.h"

#include <sys/types.h>

// NOLINTBEGIN(readability-identifier-naming): these are libfuse's.
struct fuse_lowlevel_ops;
struct fuse_session;
// NOLINTEND(readability-identifier-naming)

namespace rarebit::mount {

/// Answers the kernel's requests from the shelves. It is the user data of the operations.
struct FileServer {
    /// `barredThread`, if any, gets an error for whatever it asks: one that answers our questions must not
    /// wait for us.
    FileServer(const Shelves& served, pid_t barredThread);
    ~FileServer();

    /// At once. Each that waits for a password or a decoder holds a thread.
    static constexpr unsigned mostRequests = 4096;

    static const fuse_lowlevel_ops& operations();

    const Shelves& shelves;
    const pid_t barred;
    const u32 umask;
    const Timestamp started;

    struct OpenFile;
    std::mutex mutex;
    /// Ours, since no release comes for those that are open when the mount ends.
    std::map<const OpenFile*, std::unique_ptr<OpenFile>> openFiles;
    /// Inodes whose pages the kernel has dropped since they were verified. Older pages may be wrong.
    std::set<u64> cachedVerified;
};

} // namespace rarebit::mount
