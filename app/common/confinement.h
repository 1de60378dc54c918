#pragma once

#include "confine/system_calls.h"
#include "core/base/descriptor.h"

#include <optional>
#include <string>
#include <sys/types.h>

namespace rarebit::cli {

/// Gives up, for the calling thread and all that it starts, whatever the command has no need of.
class Confinement {
public:
    /// Without a destination it can write nowhere.
    explicit Confinement(const std::optional<std::string>& destination = {},
                         confine::LocalSockets sockets = confine::LocalSockets::Forbidden);
    /// A destination that had to be made goes again if it is empty.
    ~Confinement();
    Confinement(const Confinement&) = delete;
    Confinement& operator=(const Confinement&) = delete;

    void keepDestination() const;

private:
    void prepareDestination(const std::string& path);

    /// Removing the destination is a write outside it. So a child does that, forked before we are confined.
    pid_t m_janitor = 0;
    Descriptor m_toJanitor;
};

/// If the archive comes through a pipe, opens the scratch file for it while that is still allowed.
void reserveRoomForPipe(const std::string& archive);

} // namespace rarebit::cli
