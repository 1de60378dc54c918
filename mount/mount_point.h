#pragma once

#include "core/base/descriptor.h"

#include <string>

namespace rarebit::mount {

/// An empty folder to mount on, locked while this object lives. A Guardian takes the same lock, so that of an
/// earlier mount neither unmounts nor removes the folder while we mount.
class MountPoint {
public:
    /// Makes the folder if it is missing. If a dead mount is there, waits a while for its guardian.
    explicit MountPoint(const std::string& path);
    ~MountPoint();
    MountPoint(const MountPoint&) = delete;
    MountPoint& operator=(const MountPoint&) = delete;

    /// The folder itself, also after it has been renamed or covered by a mount.
    const Descriptor& folder() const { return m_folder; }
    /// True if it was made for this mount, or for an earlier one that has not removed it yet.
    bool isTemporary() const { return m_isTemporary; }

private:
    /// Returns 0 or an errno.
    int tryToClaim(const std::string& path);

    Descriptor m_folder;
    bool m_isTemporary = false;
};

} // namespace rarebit::mount
