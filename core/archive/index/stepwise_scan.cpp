#include "core/archive/index/stepwise_scan.h"

#include "core/archive/volumes/volume_facts.h"
#include "core/base/limits.h"

namespace rarebit {

StepwiseScan::StepwiseScan(const std::string& path, OpenOptions options, Job& job)
    : m_options(std::move(options)),
      m_job(job),
      m_scanner(prepareInput(path, m_options, job.control), m_options, m_keyBudget, job) {
    const std::unique_ptr<VolumeWalker> given = m_scanner.walkerFor(path);
    m_scanner.describe(*given);
    if (m_scanner.isPartOfSet(*given)) {
        const std::optional<u64> stated = VolumeFacts::read(*given).number;
        const VolumeNames& names =
            m_names.emplace(*m_scanner.m_storage, path, info().flags.numberedVolumeNames, stated);
        const u64 number = stated.value_or(names.numberOf(fileNameOf(path)).value_or(0));
        while (info().volumes.size() < std::min(number, limits::volumeCount - 1))
            info().volumes.push_back({.path = names.pathOf(info().volumes.size())});
        if (number > 0)
            m_scanner.m_builder.markGap();
    }
    take(*given);
}

std::optional<std::string> StepwiseScan::nextPath() const {
    return m_soFar->info().complete ? std::nullopt : std::optional(m_soFar->info().volumes.back().path);
}

std::optional<std::string> StepwiseScan::earlierStart() const {
    const bool beganLater = m_soFar->info().volumes.front().state != Volume::State::Present;
    return beganLater && m_names && m_names->existingPaths().contains(0) ? std::optional(m_names->pathOf(0))
                                                                         : std::nullopt;
}

void StepwiseScan::take(VolumeWalker& walker) {
    bool goesOn = false;
    const std::optional<Error> error = faultOf([&] {
        const std::optional<bool> told = m_scanner.scanVolume(walker);
        goesOn = m_names && told.value_or(m_names->existingPaths().contains(info().volumes.size()));
        if (goesOn)
            m_scanner.checkVolumeCount();
    });
    if (error)
        info().problems.push_back(*error);
    publish(goesOn && !error ? std::optional(Volume::State::Missing) : std::nullopt);
}

void StepwiseScan::publish(std::optional<Volume::State> next) {
    Archive::Contents contents = next ? m_scanner.m_builder.soFar() : m_scanner.m_builder.finish();
    if (std::vector<Volume>& volumes = contents.info.volumes; next && m_names) {
        volumes.push_back({.path = m_names->pathOf(volumes.size()), .state = *next});
        contents.info.problems.push_back(volumeError(volumes, volumes.size() - 1));
    }
    m_soFar = std::make_shared<Archive>(std::move(contents), m_options.encoding, m_job.control);
}

bool StepwiseScan::scanNext() {
    const u64 number = info().volumes.size();
    if (!m_names || info().complete)
        return false;
    if (!m_names->existingPaths().contains(number))
        m_names->refresh();
    std::unique_ptr<VolumeWalker> walker;
    bool fits = false;
    // A download that has only just begun is no archive yet.
    const bool isAbsent =
        faultOf([&] {
            walker = m_scanner.walkerFor(m_names->pathOf(number));
            fits = walker->signature().container == info().container &&
                   walker->flags().value_or(ArchiveFlags()).volumeNumber.value_or(number) == number &&
                   m_scanner.continuesScan(*walker);
        }).has_value();
    if (fits)
        take(*walker);
    else
        publish(isAbsent ? Volume::State::Missing : Volume::State::Foreign);
    return fits;
}

} // namespace rarebit
