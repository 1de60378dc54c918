#pragma once

#include "mount/file_server.h"
#include "mount/guardian.h"

#include <thread>

namespace rarebit::mount {

/// Why nothing can be mounted here, as far as that shows without trying.
std::optional<Error> obstacleToMounting();

/// Shelves as a read-only folder, by default for this user only. It ends with this object, or with this
/// process.
class Mount {
public:
    struct Options {
        std::string folder; ///< Absolute. It must be empty; if it is missing, it is made and later removed.
        std::string source; ///< Its name in the table of mounts.
        pid_t barredThread = 0;
        bool allowsOthers = false; ///< Other users may read what the modes let them.
    };

    /// Requests wait until serve() is called.
    Mount(const Shelves& shelves, const Options& options);
    /// Cancel the jobs of its readers first. Programs that still have files open get errors.
    ~Mount();

    /// Starts the threads that answer.
    void serve();
    /// False if it is still mounted after `patience`.
    bool awaitUnmount(std::chrono::milliseconds patience) const;

private:
    FileServer m_server;
    std::unique_ptr<fuse_session, void (*)(fuse_session*)> m_session;
    std::unique_ptr<Guardian> m_guardian;
    std::thread m_loop;
    std::future<void> m_ended;
};

} // namespace rarebit::mount
