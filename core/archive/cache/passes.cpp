#include "core/archive/cache/decoded_runs.h"
#include "core/archive/cache/pass_writer.h"
#include "core/archive/runs.h"
#include "core/checksum/crc.h"

#include <algorithm>

// The passes' side of DecodedRuns.

namespace rarebit {
namespace {

constexpr size_t mostSpareReaders = 2;
/// Fresh pages for a window cost about as much as decoding into them.
constexpr u64 largestKeptWindow = 32 * MiB;
/// One window above this is still allowed, alone, within the job's limit.
constexpr u64 memoryForWindows = 512 * MiB;

/// Leaves the decoder of a pass that has been stopped. It is no failure, and nobody hears of it.
struct PassStopped {};

} // namespace

void DecodedRuns::decode(DecodedRun& run, RunPass& pass) noexcept {
    std::unique_ptr<RunReader> reader;
    std::optional<Error> failure;
    const bool isOfFirstScan = pass.archive == m_archive;
    try {
        m_job.approveWindow(pass.window);
        if (!pass.isShort)
            awaitRoom(run, pass);
        if (const Lock lock(m_mutex); isOfFirstScan && !m_spareReaders.empty()) {
            reader = std::move(m_spareReaders.back());
            m_spareReaders.pop_back();
        }
        // As for salvage: the start of a film plays though its download has not finished.
        if (!reader)
            reader = std::make_unique<RunReader>(*pass.archive, m_job, m_helpers, true);
        decodeMembers(run, pass, *reader);
        if (pass.window > std::min(largestKeptWindow, m_job.memoryLimit / 8))
            reader->releaseWindow();
    } catch (const PassStopped&) {
        reader.reset();
    } catch (...) {
        failure = currentError();
        reader.reset();
    }
    const Lock lock(m_mutex);
    std::erase(m_holdingWindows, std::pair(&run, &pass));
    m_windowFreed.notify_all();
    if (reader && isOfFirstScan && run.errors.empty() && m_spareReaders.size() < mostSpareReaders)
        m_spareReaders.push_back(std::move(reader));
    pass.stop(failure);
    std::erase_if(run.passes, [&](const PassPointer& other) { return other.get() == &pass; });
}

void DecodedRuns::decodeMembers(DecodedRun& run, RunPass& pass, RunReader& reader) {
    u64 wantedUpTo = 0;
    bool isWanted = true;
    PassWriter writer(totalSizeOf(*pass.archive, pass.members), [&](std::vector<u8> block) {
        publish(run, pass, std::move(block), isWanted || wantedUpTo > pass.published);
    });
    reader.start(pass.members);
    for (size_t member = 0; member < pass.members.size(); ++member) {
        isWanted = m_wanted.empty() || m_wanted[pass.members[member]];
        std::optional<Error> error = reader.readNext(&writer);
        wantedUpTo = isWanted ? writer.size() : wantedUpTo;
        const Lock lock(m_mutex);
        if (pass.isStopped)
            throw PassStopped();
        if (!run.hasEnded(member)) {
            run.starts.push_back(writer.size());
            if (error) {
                run.errors[member] = std::move(*error);
                run.failedIn = {m_archive->keyring().passwordCount(), m_job.refusalsForgotten(),
                                std::chrono::steady_clock::now()};
            }
        } else if (run.starts[member + 1] != writer.size()) {
            startAfresh(run);
            throw PassStopped();
        }
        pass.answerWaiting(run, nullptr);
    }
    writer.finish();
}

/// Stops idle passes, the longest unused first, until there is room for this one.
void DecodedRuns::awaitRoom(DecodedRun& run, RunPass& pass) {
    for (Lock lock(m_mutex);; m_windowFreed.wait_for(lock, std::chrono::milliseconds(20))) {
        u64 used = pass.window;
        std::pair<DecodedRun*, RunPass*> idlest;
        bool oneIsLeaving = false;
        for (const auto& other : m_holdingWindows) {
            used += other.second->window;
            oneIsLeaving = oneIsLeaving || other.second->isStopped;
            if (!hasWork(*other.second) &&
                (idlest.second == nullptr || other.second->lastUse < idlest.second->lastUse))
                idlest = other;
        }
        if (pass.waiting.empty())
            throw PassStopped();
        const bool hasRoom =
            m_holdingWindows.empty() || (used <= std::min(memoryForWindows, m_job.memoryLimit) &&
                                         m_holdingWindows.size() < m_limits.passes);
        if (!hasRoom && idlest.second != nullptr && !oneIsLeaving) {
            idlest.first->wasStopped = idlest.second->window > 0;
            std::erase_if(idlest.first->passes,
                          [&](const PassPointer& other) { return other.get() == idlest.second; });
            idlest.second->stop();
        }
        // A stored file needs no window, and so waits for nobody.
        if (hasRoom || pass.window == 0) {
            m_holdingWindows.emplace_back(&run, &pass);
            return;
        }
    }
}

/// It goes further ahead as its readers prove to go on. A run that had to start again is finished, lest
/// readers who take turns restart it over and over.
bool DecodedRuns::hasWork(const RunPass& pass) const {
    const u64 ahead = std::min(m_limits.cache.memory / 6, std::max<u64>(pass.wanted, BlockCache::blockSize));
    return !pass.waiting.empty() || pass.published < pass.wanted + ahead ||
           (pass.runsToEnd && !m_cache.isFull());
}

void DecodedRuns::publish(DecodedRun& run, RunPass& pass, std::vector<u8> block, bool isWanted) {
    const auto bytes = std::make_shared<const std::vector<u8>>(std::move(block));
    const u32 crc = crc32(*bytes);
    const bool isLast = bytes->size() < BlockCache::blockSize;
    Lock lock(m_mutex);
    const BlockCache::Key key{run.stream, pass.published / BlockCache::blockSize};
    if (!pass.isStopped && !run.admit(key.index, *bytes, crc))
        startAfresh(run); // The archive has changed under us.
    if (pass.isStopped)
        throw PassStopped();
    const DecodedRun::Block facts = run.blocks[key.index];
    pass.distance = facts.bytesRead > 0 ? 0 : pass.distance + 1;
    const bool mayGoToDisk = pass.window > 0 && (key.index > 0 || !isLast) &&
                             (m_limits.keepsLoneFilesOnDisk || pass.members.size() > 1);
    // Without the lock, since it may write to the disk. A reader who comes too early waits for this pass.
    lock.unlock();
    if (isWanted)
        m_cache.put(key, bytes, {mayGoToDisk, facts.bytesRead < facts.size, pass.distance});
    lock.lock();
    if (run.stream != key.stream)
        m_cache.drop(key.stream);
    pass.published += bytes->size();
    const size_t waiting = pass.waiting.size();
    pass.answerWaiting(run, bytes);
    pass.distance = pass.waiting.size() < waiting ? 0 : pass.distance;
    if (!pass.isShort && !isLast)
        pass.mayGoOn.wait(lock, [&] { return pass.isStopped || hasWork(pass); });
    if (pass.isStopped)
        throw PassStopped();
}

} // namespace rarebit
