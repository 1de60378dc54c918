#pragma once

#include "core/base/descriptor.h"

#include <string>
#include <sys/types.h>

namespace rarebit::mount {

/// A small process that unmounts a folder when ours lets go of it, or ends in any way at all. libfuse's own
/// auto_unmount fails at that for an ordinary user before version 3.15.
class Guardian {
public:
    /// With `removesFolder` the empty folder goes too.
    Guardian(const std::string& folder, bool removesFolder);
    /// Waits until it has done its work.
    ~Guardian();
    Guardian(const Guardian&) = delete;
    Guardian& operator=(const Guardian&) = delete;

    /// The folder is not ours to unmount: by now another mount may be there.
    void leaveMountAlone() const;

private:
    Descriptor m_lifeline;
    pid_t m_process = 0;
};

} // namespace rarebit::mount
