#include "core/disposal/own_files.h"

#include "core/archive/open_archive.h"
#include "core/archive/surplus.h"
#include "core/archive/volumes/volume_folder.h"
#include "core/repair/assess.h"

#include <algorithm>

namespace rarebit {
namespace {

using PathSet = std::set<std::string>;

/// The volumes that a scan has found by looking into files, or in another folder, and not by their names.
PathSet guessedVolumesOf(const ArchiveInfo& info) {
    PathSet guessed;
    for (const Error& problem : info.problems) {
        if (problem.kind == ErrorKind::VolumeUnderOtherName)
            guessed.insert(problem.file);
    }
    for (const Volume& volume : info.volumes) {
        if (folderOf(volume.path) != folderOf(info.path))
            guessed.insert(volume.path);
    }
    return guessed;
}

std::set<std::string> familiesOf(const PathSet& paths) {
    std::set<std::string> families;
    for (const std::string& path : paths) {
        for (const NameReading& reading : exactReadingsOf(path))
            families.insert(reading.family);
    }
    return families;
}

bool isNamedLike(const std::string& path, const std::set<std::string>& families) {
    return std::ranges::any_of(exactReadingsOf(path),
                               [&](const NameReading& reading) { return families.contains(reading.family); });
}

/// The volumes of other sets in the folders of one set.
class OtherSets {
public:
    OtherSets(const Archive& archive, const PathSet& own, JobControl& control)
        : m_archive(archive),
          m_own(own),
          m_job(control, m_nobody),
          m_folder(archive.storage(), archive.keyring(), control, factsOfGiven()) {
        for (const std::string& path : own)
            m_folderPaths.emplace(folderOf(path));
        for (const std::string& folder : m_folderPaths)
            m_folder.addFolder(folder);
    }

    std::vector<const VolumeFacts*> volumesNamedLike(const PathSet& paths) {
        const std::set<std::string> families = familiesOf(paths);
        std::vector<const VolumeFacts*> volumes;
        for (const std::string& folder : m_folderPaths) {
            for (const std::string& name : m_archive.storage().list(folder)) {
                const std::string path = folder + name;
                if (!m_own.contains(path) && isNamedLike(path, families))
                    volumes.push_back(m_folder.volumeAt(path));
            }
        }
        std::erase(volumes, nullptr);
        return volumes;
    }

    void failIfOneNeedsOurs() {
        const PathSet guessed = guessedVolumesOf(m_archive.info());
        PathSet scanned = m_own;
        for (const VolumeFacts* volume : guessed.empty() ? volumesNamedLike(m_own) : m_folder.all()) {
            const std::shared_ptr<const Archive> other =
                scanned.contains(volume->path) ? nullptr : open(volume->path);
            if (!other)
                continue;
            const PathSet guessedByOther = guessedVolumesOf(other->info());
            for (const std::string& path : other->info().files()) {
                scanned.insert(path);
                // What we hold by name is not lost to a guess, or to a broken download of one of our volumes.
                const bool hasClaim =
                    guessed.contains(path) || !(guessedByOther.contains(path) || volume->flawed);
                if (m_own.contains(path) && hasClaim)
                    fail({.kind = ErrorKind::SharedVolume,
                          .file = path,
                          .text = std::string(fileNameOf(volume->path))});
            }
        }
    }

private:
    VolumeFacts factsOfGiven() {
        KeyBudget budget;
        VolumeWalker walker(m_archive.storage().open(m_archive.info().path), m_archive.keyring(), budget,
                            m_job);
        return VolumeFacts::read(walker);
    }

    std::shared_ptr<const Archive> open(const std::string& path) {
        const std::shared_ptr<void> unowned;
        try {
            return openArchive(path, {{unowned, &m_archive.storage()}, {unowned, &m_archive.keyring()}},
                               m_job);
        } catch (const Fault&) {
            return nullptr;
        }
    }

    const Archive& m_archive;
    const PathSet& m_own;
    Questions m_nobody;
    Job m_job;
    VolumeFolder m_folder;
    PathSet m_folderPaths;
};

/// Of some .rev files.
std::vector<std::string> thoseMadeFor(const Archive& archive, std::vector<std::string> candidates,
                                      JobControl& control) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    const auto openVolume = [&](size_t number) { return archive.storage().open(volumes[number].path); };
    for (;;) {
        const RecoveryVolumes largestGroup(archive.storage(), candidates, control);
        std::vector<std::string> paths = largestGroup.usablePaths();
        if (paths.empty() || largestGroup.wereMadeFor(volumes.size(), openVolume))
            return paths;
        for (const std::string& path : paths)
            std::erase(candidates, path);
    }
}

} // namespace

std::vector<std::string> ownFilesOf(const Archive& archive, JobControl& control) {
    PathSet own;
    for (const Volume& volume : archive.info().volumes) {
        if (volume.pieces.empty())
            own.insert(volume.path);
        for (const CutPiece& piece : ownPiecesOf(volume))
            own.insert(piece.path);
    }
    std::vector<std::string> files(own.begin(), own.end());
    if (!archive.info().flags.volume)
        return files;
    OtherSets others(archive, own, control);
    others.failIfOneNeedsOurs();
    std::vector<std::string> recovery = recoveryVolumePaths(archive);
    std::erase_if(recovery,
                  [&](const std::string& path) { return !others.volumesNamedLike({path}).empty(); });
    std::ranges::copy(thoseMadeFor(archive, std::move(recovery), control), std::back_inserter(files));
    return files;
}

} // namespace rarebit
