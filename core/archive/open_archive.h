#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"

#include <functional>

namespace rarebit {

struct OpenOptions {
    std::shared_ptr<const Storage> storage = diskStorage();
    std::shared_ptr<Keyring> keyring = std::make_shared<Keyring>();
    std::string encoding{}; ///< Empty: detected.
    /// Called on the scanning thread, soon and then ever more rarely, with what has been found so far.
    std::function<void(std::shared_ptr<const Archive>)> onSnapshot{};
};

/// Scans the whole set that the volume at `path` belongs to. Fails only if nothing can be read; damage
/// and missing volumes are in the result's info().problems.
std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job);

} // namespace rarebit
