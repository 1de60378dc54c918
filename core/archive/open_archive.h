#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"

#include <functional>

namespace rarebit {

/// What a scan does with RAR 5's quick-open records.
enum class QuickOpen : u8 {
    Ignore,
    Check, ///< One that disagrees with the real headers is a notice.
    /// For showing only: never for writing under the names that it gives. Reading an entry whose real header
    /// is another fails with NotAsListed.
    Trust,
};

struct OpenOptions {
    std::shared_ptr<const Storage> storage = diskStorage();
    std::shared_ptr<Keyring> keyring = std::make_shared<Keyring>();
    std::string encoding{}; ///< Empty: detected.
    /// Called on the scanning thread, soon and then ever more rarely, with what has been found so far.
    std::function<void(std::shared_ptr<const Archive>)> onSnapshot{};
    QuickOpen quickOpen = QuickOpen::Ignore;
    /// A guess whether the file of this path is read next. On a slow disk, the scan then reads ahead for
    /// that.
    std::function<bool(std::string_view path)> isAboutToBeRead{};
};

/// Scans the whole set that the volume at `path` belongs to. Fails only if nothing can be read; damage
/// and missing volumes are in the result's info().problems.
std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job);

/// The same for just that volume. The others count as missing.
std::shared_ptr<const Archive> openOneVolume(const std::string& path, const OpenOptions& options, Job& job);

} // namespace rarebit
