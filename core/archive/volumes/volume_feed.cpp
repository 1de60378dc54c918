#include "core/archive/volumes/volume_feed.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"
#include "core/archive/volumes/volume_facts.h"
#include "core/base/limits.h"

namespace rarebit {
namespace {

OpenOptions withWholeInput(OpenOptions options, const std::string& path, const JobControl& control) {
    options.storage = joinPieces(drainIfPiped(options.storage, path, control), path);
    return options;
}

} // namespace

VolumeFeed::VolumeFeed(const std::string& path, OpenOptions options, Job& job, Manner manner)
    : m_options(withWholeInput(std::move(options), path, job.control)),
      m_job(job),
      m_manner(std::move(manner)),
      m_scanner(m_options.storage, m_options, m_keyBudget, job) {
    const std::unique_ptr<VolumeWalker> given = m_scanner.walkerFor(path);
    m_scanner.describe(*given);
    if (m_scanner.isPartOfSet(*given)) {
        const std::optional<u64> stated = VolumeFacts::read(*given).number;
        const VolumeNames& names =
            m_names.emplace(*m_options.storage, path, info().flags.numberedVolumeNames, stated);
        const u64 number = stated.value_or(names.numberOf(fileNameOf(path)).value_or(0));
        while (info().volumes.size() < std::min(number, limits::volumeCount - 1))
            info().volumes.push_back({.path = names.pathOf(info().volumes.size())});
        if (number > 0)
            m_scanner.builder().markGap();
    }
    take(*given);
}

std::optional<std::string> VolumeFeed::earlierStart() const {
    const bool beganLater = m_archive->info().volumes.front().state != Volume::State::Present;
    return beganLater && m_names && m_names->existingPaths().contains(0) ? std::optional(m_names->pathOf(0))
                                                                         : std::nullopt;
}

void VolumeFeed::take(VolumeWalker& walker) {
    bool goesOn = false;
    try {
        const std::optional<bool> told = m_scanner.scanVolume(walker);
        goesOn = m_names && told.value_or(m_names->existingPaths().contains(info().volumes.size()));
        if (goesOn && info().volumes.size() >= limits::volumeCount)
            fail({.kind = ErrorKind::TooManyVolumes, .limit = limits::volumeCount});
    } catch (const Fault& failure) {
        info().problems.push_back(failure.error());
        goesOn = false;
    }
    publish(goesOn);
}

/// In place, since readers refer to it.
void VolumeFeed::publish(bool goesOn) {
    Archive next(goesOn ? m_scanner.builder().soFar() : m_scanner.builder().finish(), m_options.encoding,
                 m_job.control);
    if (m_archive)
        *m_archive = std::move(next);
    else
        m_shared = m_archive = std::make_shared<Archive>(std::move(next));
}

/// Null if it cannot be had; `absent` then says why.
std::unique_ptr<VolumeWalker> VolumeFeed::find(Volume& absent) {
    const u64 number = info().volumes.size();
    for (bool first = true; m_names && (first || m_manner.asks); first = false) {
        absent = {.path = m_names->pathOf(number)};
        if (m_manner.asks && m_job.questions.askForVolume(absent.path).choice == VolumeAnswer::Choice::Skip)
            break;
        if (!m_names->existingPaths().contains(number))
            m_names->refresh();
        try {
            std::unique_ptr<VolumeWalker> walker = m_scanner.walkerFor(m_names->pathOf(number));
            if (walker->signature().container == info().container &&
                walker->flags().value_or(ArchiveFlags()).volumeNumber.value_or(number) == number &&
                m_scanner.continuesScan(*walker))
                return walker;
            absent.state = Volume::State::Foreign;
        } catch (const Fault&) {
            continue; // A download that has only just begun is no archive yet.
        }
    }
    m_job.control.checkpoint();
    return nullptr;
}

bool VolumeFeed::openNext() {
    if (info().complete)
        return false;
    Volume absent;
    const std::unique_ptr<VolumeWalker> walker = find(absent);
    if (!walker) {
        info().volumes.push_back(absent);
        info().problems.push_back(volumeError(info().volumes, info().volumes.size() - 1));
        publish(false);
        return false;
    }
    take(*walker);
    if (m_manner.onVolume)
        m_manner.onVolume();
    return true;
}

} // namespace rarebit
