#include "core/archive/entry_reader.h"

#include "core/archive/reading/verification.h"
#include "core/archive/runs.h"

#include <algorithm>

namespace rarebit {

EntryReader::EntryReader(std::shared_ptr<const Archive> archive, Job& job, bool salvage)
    : m_archive(std::move(archive)),
      m_job(job),
      m_reader(*m_archive, job, m_helpers, salvage),
      m_storedReader(*m_archive, job, m_helpers, salvage) {}

EntryReader::EntryReader(GrowingArchive& set, Job& job, bool salvage)
    : EntryReader(set.latest(), job, salvage) {
    m_set = &set;
    const auto awaitMore = [this] {
        const bool hasGrown = m_set->grow(m_job.control);
        if (hasGrown)
            followLatestScan();
        return hasGrown;
    };
    m_reader.growBy(awaitMore);
    m_storedReader.growBy(awaitMore);
}

void EntryReader::followLatestScan() {
    std::shared_ptr<const Archive> grown = m_set != nullptr ? m_set->latest() : m_archive;
    if (grown == m_archive)
        return;
    if (!m_run.empty())
        m_run = runContaining(*grown, m_run.front());
    m_reader.follow(*grown, m_run);
    m_storedReader.follow(*grown, {&m_stored, 1});
    m_archive = std::move(grown);
}

void EntryReader::expect(std::span<const EntryId> ids) {
    m_expected.resize(m_archive->size());
    std::optional<EntryId> last;
    bool goesBack = false;
    for (const EntryId id : ids) {
        const EntryId source = m_archive->holderOf(id);
        m_expected[source] = true;
        if (usesDecoder(m_archive->entry(source)))
            goesBack = std::exchange(last, source) >= source || goesBack;
    }
    if (goesBack && !m_cache)
        m_cache = std::make_unique<DecodedRuns>(m_archive, m_job,
                                                DecodedRuns::Limits{.keepsLoneFilesOnDisk = false});
    if (m_cache)
        m_cache->restrictTo(m_expected);
}

std::optional<Error> EntryReader::read(EntryId id, EntrySink& sink) {
    followLatestScan();
    // The reading refers to this scan to its end, also if the set grows meanwhile.
    const std::shared_ptr<const Archive> archive = m_archive;
    const EntryId source = archive->holderOf(id);
    std::optional<Error> error = referenceError(*archive, id);
    if (error || !archive->entry(source).hasContents())
        return error.value_or(Error{.kind = ErrorKind::MissingSource, .text = archive->linkTarget(id)});
    const auto isInSolidRun = [&] {
        return archive->entry(source).solid || runContaining(*archive, source).size() > 1;
    };
    const bool isCached =
        m_cache && m_expected[source] && usesDecoder(archive->entry(source)) && isInSolidRun();
    if (std::optional<Error> fault =
            faultOf([&] { error = isCached ? readThroughCache(source, sink) : readForward(source, sink); })) {
        m_run.clear();
        return fault;
    }
    return error;
}

std::optional<Error> EntryReader::readForward(EntryId source, EntrySink& sink) {
    if (!usesDecoder(m_archive->entry(source))) {
        m_stored = source;
        m_storedReader.start({&m_stored, 1});
        return m_storedReader.readNext(&sink);
    }
    if (m_run.empty() || !std::ranges::binary_search(std::span(m_run).subspan(m_reader.position()), source))
        startRunOf(source);
    while (m_run[m_reader.position()] != source)
        m_reader.skipNext();
    return m_reader.readNext(&sink);
}

void EntryReader::startRunOf(EntryId source) {
    m_run = runContaining(*m_archive, source);
    // Without an announcement any later member may be asked for; but that is no reason to exceed the limit.
    if (!m_expected.empty() || (m_set == nullptr && windowSizeOf(*m_archive, m_run) > m_job.memoryLimit)) {
        while (m_run.back() != source && (m_expected.empty() || !m_expected[m_run.back()]))
            m_run.pop_back();
    }
    m_job.approveWindow(windowSizeOf(*m_archive, m_run, m_set != nullptr));
    if (m_usesHelpers && totalSizeOf(*m_archive, m_run) > 256 * KiB)
        m_helpers.startHelpers(m_job.threads);
    m_reader.start(m_run);
}

std::optional<Error> EntryReader::readThroughCache(EntryId source, EntrySink& sink) {
    const DecodedRuns::Hold hold = m_cache->hold(source);
    const Entry& entry = m_archive->entry(source);
    std::vector<u8> buffer(std::clamp<u64>(entry.size, 4 * KiB, BlockCache::blockSize));
    u64 offset = 0;
    for (size_t count = 0; (count = m_cache->readSome(hold, offset, buffer, m_job.control)) > 0;
         offset += count) {
        m_job.control.checkpoint();
        sink.write(Bytes(buffer).first(count));
    }
    return m_cache->awaitEnd(hold, m_job.control).error;
}

} // namespace rarebit
