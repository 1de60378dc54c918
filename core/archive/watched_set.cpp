#include "core/archive/watched_set.h"

#include "core/archive/volumes/volume_names.h"

#include <algorithm>

namespace rarebit {

WatchedSet::WatchedSet(std::shared_ptr<const Archive> first, OpenOptions options,
                       std::shared_ptr<HeldFiles> files)
    : m_options(std::move(options)), m_files(std::move(files)) {
    m_files->hold(first->info().files());
    Stamps stamps = stampsOf(first->info().files());
    // It may have grown since that scan.
    for (const Volume& volume : first->info().volumes) {
        if (volume.state == Volume::State::Present && volume.pieces.empty() && stamps[volume.path].first != 0)
            stamps[volume.path].first = volume.size;
    }
    adopt(std::move(first), std::move(stamps));
}

WatchedSet::Stamps WatchedSet::stampsOf(const std::vector<std::string>& paths) const {
    Stamps stamps;
    for (const std::string& path : paths) {
        const FileStamp stamp = m_files->stampOf(path);
        stamps[path] = {stamp.size.value_or(0), stamp.modified};
    }
    return stamps;
}

WatchedSet::Stamps WatchedSet::stampsOfCandidates() const {
    const ArchiveInfo& info = m_latest->info();
    if (std::ranges::none_of(info.problems, isDamageOrLoss))
        return {};
    // Under any name, since the set may have been renamed.
    const std::string folder(folderOf(info.path));
    std::vector<std::string> paths;
    for (const std::string& name : m_files->list(folder)) {
        if (hasVolumeExtension(name))
            paths.push_back(folder + name);
    }
    return stampsOf(paths);
}

void WatchedSet::adopt(std::shared_ptr<const Archive> archive, Stamps stamps) {
    m_files->hold(archive->info().files());
    m_files->setKeptOpen(true);
    const std::lock_guard lock(m_mutex);
    m_latest = std::move(archive);
    m_stamps = std::move(stamps);
}

std::shared_ptr<const Archive> WatchedSet::latest() const {
    const std::lock_guard lock(m_mutex);
    return m_latest;
}

bool WatchedSet::grow(JobControl& control) {
    const std::lock_guard lock(m_scanning);
    for (const Volume& volume : m_latest->info().volumes) {
        if (volume.damagedHeaders)
            m_files->acceptFreshCopy(volume.path);
    }
    // Taken before the scan, so that a change during it is seen next time.
    Stamps stamps = stampsOf(m_latest->info().files());
    Stamps candidates = stampsOfCandidates();
    if (stamps == m_stamps && candidates == m_candidates)
        return false;
    Questions nobody;
    Job job(control, nobody);
    std::shared_ptr<const Archive> archive;
    if (faultOf([&] { archive = openArchive(m_latest->info().path, m_options, job); }))
        return false;
    for (const std::string& path : archive->info().files())
        stamps.try_emplace(path, candidates.contains(path) ? candidates[path] : Stamps::mapped_type());
    m_candidates = std::move(candidates);
    if (stamps == m_stamps)
        return false;
    adopt(std::move(archive), std::move(stamps));
    return true;
}

} // namespace rarebit
