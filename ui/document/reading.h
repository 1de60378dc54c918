#pragma once

#include "core/archive/disk_state.h"
#include "core/archive/open_archive.h"
#include "core/base/held_files.h"
#include "ui/common/paths.h"
#include "ui/model/browsed_tree.h"

namespace rarebit::ui {

/// All that it takes to read an archive again without asking again.
struct ArchiveSource {
    std::string path;
    std::string encoding{};
    std::shared_ptr<Keyring> keyring = std::make_shared<Keyring>();
    std::map<std::string, std::string> locatedVolumes{}; ///< By the path at which each was expected.
};

/// An archive as it was on disk at one time. It never changes.
struct Reading {
    ArchiveSource source;
    std::shared_ptr<const BrowsedTree> browsed;
    DiskState disk;
    std::shared_ptr<HeldFiles> held; ///< Through which `browsed` reads.
    std::string realPath;            ///< For a FileUse.
    Paths files;                     ///< Its volumes, pieces and .rev files, sorted.
    std::string home;         ///< "Here": the folder of the archive, or of the outermost one around it.
    std::string writableHome; ///< The same, or another folder if that one takes no files.
    bool hasRecoveryData = false;
    bool isUnconfirmed = false; ///< It comes from a quick-open record, which has yet to be checked.

    bool includes(const std::string& path) const { return std::ranges::binary_search(files, path); }
    bool isInner() const { return home != parentOf(source.path); }
    const Archive& archive() const { return browsed->tree().archive(); }
};

struct ReadRequest {
    bool evenIfUnchanged = false;
    bool isOnlyForShowing = false; ///< It may then be unconfirmed.
    bool isFollowedByFullRead = false;
    bool asksForVolumes = false; ///< The first reading always does.
    std::string locatedVolume{}; ///< Answers the first question for a volume.
    std::function<void(std::shared_ptr<const Archive>)> onSnapshot{};
};

/// `last`, which may be null, if it is confirmed and the disk is as it was; or else a new reading. For a
/// worker.
std::shared_ptr<const Reading> currentReading(ArchiveSource source,
                                              const std::shared_ptr<const Reading>& last,
                                              const ReadRequest& request, Job& job);

/// What looks like damage in a file that has changed since the reading is no evidence of any. Rewrites such
/// problems, and says whether there were some. For a worker.
bool blameChange(std::vector<Error>& problems, const Reading& reading);

} // namespace rarebit::ui
