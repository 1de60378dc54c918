#pragma once

#include "core/base/file_status.h"

#include <map>

namespace rarebit {

/// Notices the arrival of a missing volume, also under a name such as "a.part2 (1).rar".
class VolumeWatch {
public:
    explicit VolumeWatch(std::string expectedPath)
        : m_expectedPath(std::move(expectedPath)), m_first(look()) {}

    /// Whether a file named like the set is new or changed, and has not grown since the last call.
    bool hasArrived();

private:
    using Stamps = std::map<std::string, FileStamp>;

    Stamps look() const;

    std::string m_expectedPath;
    Stamps m_first;
    Stamps m_last;
};

} // namespace rarebit
