#include "core/archive/growing_archive.h"

#include "core/archive/volumes/volume_watch.h"

#include <algorithm>
#include <ranges>

namespace rarebit {

GrowingArchive::GrowingArchive(std::shared_ptr<const Archive> first, OpenOptions options,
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

GrowingArchive::Stamps GrowingArchive::stampsOf(const std::vector<std::string>& paths) const {
    Stamps stamps;
    for (const std::string& path : paths) {
        const FileStamp stamp = m_files->stampOf(path);
        stamps[path] = {stamp.size.value_or(0), stamp.modified};
    }
    return stamps;
}

GrowingArchive::Stamps GrowingArchive::stampsOfCandidates() const {
    const ArchiveInfo& info = m_latest->info();
    const auto lacking = std::ranges::find_if(
        info.volumes, [](const Volume& volume) { return volume.state != Volume::State::Present; });
    if (std::ranges::none_of(info.problems, isDamageOrLoss))
        return {};
    return stampsOf(filesNamedLikeSetOf(lacking != info.volumes.end() ? lacking->path : info.path));
}

void GrowingArchive::adopt(std::shared_ptr<const Archive> archive, Stamps stamps) {
    m_files->hold(archive->info().files());
    m_files->setKeptOpen(true);
    m_latest = std::move(archive);
    m_stamps = std::move(stamps);
}

std::shared_ptr<const Archive> GrowingArchive::latest() const {
    const std::lock_guard lock(m_mutex);
    return m_latest;
}

std::shared_ptr<const Archive> GrowingArchive::scan(JobControl& control) const {
    Questions nobody;
    Job job(control, nobody);
    std::shared_ptr<const Archive> archive = m_latest;
    faultOf([&] { archive = openArchive(m_latest->info().path, m_options, job); });
    return archive;
}

std::shared_ptr<const Archive> GrowingArchive::refresh(JobControl& control) {
    const std::lock_guard lock(m_mutex);
    // Taken before the scan, so that a change during it is seen next time.
    Stamps stamps = stampsOf(m_latest->info().files());
    Stamps candidates = stampsOfCandidates();
    if (stamps == m_stamps && candidates == m_candidates)
        return m_latest;
    std::shared_ptr<const Archive> archive = scan(control);
    for (const std::string& path : archive->info().files())
        stamps.try_emplace(path, candidates.contains(path) ? candidates[path] : Stamps::mapped_type());
    m_candidates = std::move(candidates);
    if (stamps != m_stamps)
        adopt(std::move(archive), std::move(stamps));
    return m_latest;
}

std::optional<EntryId> counterpartIn(const Archive& later, const Entry& entry) {
    // If its first part was missing, it starts earlier now.
    const auto ids = std::views::iota(EntryId{0}, later.size());
    const auto after = std::ranges::upper_bound(ids, placeOf(entry), {},
                                                [&](EntryId id) { return placeOf(later.entry(id)); });
    if (after == ids.begin())
        return std::nullopt;
    const Entry& found = later.entry(after[-1]);
    const bool isSame = found.storedName() == entry.storedName() && found.hasContents() &&
                        (!entry.sizeKnown || found.size == entry.size) &&
                        (entry.checksumKind == ChecksumKind::None || found.checksum() == entry.checksum());
    return isSame ? std::optional(after[-1]) : std::nullopt;
}

} // namespace rarebit
