#pragma once

#include "core/base/descriptor.h"

#include <string>
#include <sys/types.h>

namespace rarebit::mount {

/// A small process that unmounts our mount when our process lets go of it, or ends in any way at all.
/// libfuse's own auto_unmount fails at that for an ordinary user before version 3.15, and goes by the
/// folder's name.
class Guardian {
public:
    /// It follows `folder` through renames, and only ever unmounts a Rarebit mount there whose server has
    /// gone. With `removesFolder` the empty folder goes too, unless a successor uses it.
    Guardian(const Descriptor& folder, bool removesFolder);
    /// Waits until it has done its work.
    ~Guardian();
    Guardian(const Guardian&) = delete;
    Guardian& operator=(const Guardian&) = delete;

    /// Call it right after mounting on `path`. From then on it unmounts that mount and no other.
    void guardMountAt(const std::string& path) const;
    /// The folder is not ours to unmount: by now another mount may be there.
    void leaveMountAlone() const;

private:
    void tellDevice(const std::string& device) const;

    Descriptor m_lifeline;
    pid_t m_process = 0;
};

/// For a mount that has lost both its server and its guardian.
void unmountAbandoned(const std::string& path);

} // namespace rarebit::mount
