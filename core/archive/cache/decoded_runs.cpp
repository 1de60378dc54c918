#include "core/archive/cache/decoded_runs.h"

#include "core/archive/cache/pass_writer.h"
#include "core/archive/runs.h"
#include "core/base/worker_thread.h"

#include <algorithm>

namespace rarebit {
namespace {

using namespace std::chrono_literals;

constexpr u64 longestShortRun = 1 * MiB;
constexpr size_t rememberedTinyRuns = 8192;
constexpr size_t mostDecoders = 32;
constexpr size_t mostSpareReaders = 2;
/// Fresh pages for a window cost about as much as decoding into them.
constexpr u64 largestKeptWindow = 32 * MiB;
/// One window above this is still allowed, alone, within the job's limit.
constexpr u64 memoryForWindows = 512 * MiB;

size_t indexIn(const RunPass& pass, EntryId id) {
    return static_cast<size_t>(std::ranges::lower_bound(pass.members, id) - pass.members.begin());
}

} // namespace

DecodedRuns::DecodedRuns(const Archive& archive, Job& job, BlockCache::Limits limits)
    : m_archive(archive), m_job(job), m_cache(limits), m_readAhead(limits.memory / 6) {}

DecodedRuns::~DecodedRuns() {
    release();
    Lock lock(m_mutex);
    m_threadEnded.wait(lock, [this] { return m_threads == 0; });
    m_helpers.close();
}

void DecodedRuns::release() {
    const Lock lock(m_mutex);
    for (const auto& [first, pass] : std::exchange(m_passes, {}))
        retire(*pass);
    m_tinyRuns.clear();
    m_spareReaders.clear();
}

size_t DecodedRuns::readSome(EntryId id, u64 offset, MutableBytes buffer, const JobControl& reader) {
    RunPass::Request request{.offset = offset, .buffer = buffer};
    Lock lock(m_mutex);
    const PassPointer pass = serve(id, request, reader, lock);
    if (const Error* const error = pass->errorOf(request.member); error != nullptr && request.count == 0)
        fail(*error);
    return request.count;
}

DecodedRuns::Ending DecodedRuns::awaitEnd(EntryId id, const JobControl& reader) {
    RunPass::Request request;
    Lock lock(m_mutex);
    const PassPointer pass = serve(id, request, reader, lock);
    const size_t member = request.member;
    const Error* const error = pass->errorOf(member);
    return {pass->hasEnded(member) ? pass->starts[member + 1] - pass->starts[member] : 0,
            error != nullptr ? std::optional(*error) : std::nullopt};
}

/// Answers the request from the cache, by waiting for the run's pass, or by a new one. Returns that pass.
DecodedRuns::PassPointer DecodedRuns::serve(EntryId id, RunPass::Request& request, const JobControl& reader,
                                            Lock& lock) {
    using enum RunPass::Place::Kind;
    PassPointer pass = currentPass(id);
    while (pass && !isWorthRetrying(*pass, request.member = indexIn(*pass, id))) {
        pass->lastUse = ++m_clock;
        const RunPass::Place place = pass->placeOf(request);
        if (place.kind == BeyondEnd)
            return pass;
        if (place.kind == NotYet) {
            if (pass->stopped)
                break;
            pass->waiting.push_back(&request);
            await(*pass, request, reader, lock);
            return pass;
        }
        pass->wanted = std::max(pass->wanted, place.position);
        if (pass->published < pass->wanted + m_readAhead / 2)
            pass->mayGoOn.notify_one();
        lock.unlock();
        const bool isCached =
            m_cache.read({pass->stream, place.position / BlockCache::blockSize},
                         place.position % BlockCache::blockSize, request.buffer.first(place.count));
        lock.lock();
        request.count = isCached ? place.count : 0;
        if (isCached)
            return pass;
        if (!pass->superseded)
            break;
        pass = currentPass(id);
    }

    pass = makePass(id, pass);
    request.member = indexIn(*pass, id);
    pass->waiting.push_back(&request);
    if (pass->isShort) {
        lock.unlock();
        decode(*pass);
        lock.lock();
    } else {
        startThread(pass);
    }
    await(*pass, request, reader, lock);
    return pass;
}

DecodedRuns::PassPointer DecodedRuns::currentPass(EntryId id) const {
    const auto after = m_passes.upper_bound(id);
    // A stored entry may lie between the members of a solid run, and have a pass of its own.
    for (auto candidate = std::make_reverse_iterator(after); candidate != m_passes.rend(); ++candidate) {
        if (std::ranges::binary_search(candidate->second->members, id))
            return candidate->second;
        if (m_archive.entry(candidate->first).codec != Codec::Stored ||
            m_archive.entry(id).codec == Codec::Stored)
            break;
    }
    return nullptr;
}

/// Damage stays. But a password may have been given since, or a share have come back.
bool DecodedRuns::isWorthRetrying(const RunPass& pass, size_t member) const {
    const Error* const error = pass.errorOf(member);
    if (error == nullptr)
        return false;
    const bool askedAnew = pass.refusalsForgotten != m_job.refusalsForgotten();
    switch (categoryOf(error->kind)) {
    case Category::Password: return askedAnew || pass.passwordCount != m_archive.keyring().passwordCount();
    case Category::Memory: return askedAnew;
    case Category::Read:
    case Category::Open: return askedAnew || std::chrono::steady_clock::now() - pass.failedAt > 1s;
    default: return false;
    }
}

void DecodedRuns::noteCircumstances(RunPass& pass) const {
    pass.passwordCount = m_archive.keyring().passwordCount();
    pass.refusalsForgotten = m_job.refusalsForgotten();
    pass.failedAt = std::chrono::steady_clock::now();
}

DecodedRuns::PassPointer DecodedRuns::makePass(EntryId id, const PassPointer& earlier) {
    auto pass = std::make_shared<RunPass>();
    pass->stream = pass->lastUse = ++m_clock;
    pass->members = earlier ? earlier->members : runContaining(m_archive, id);
    pass->window = windowSizeOf(m_archive, pass->members);
    pass->runsToEnd = earlier && earlier->stopped;
    const u64 size = totalSizeOf(m_archive, pass->members);
    const Entry& entry = m_archive.entry(id);
    // A reader must be able to give up while a question is open.
    pass->isShort = size <= longestShortRun &&
                    (!entry.isEncrypted() || !m_archive.keyring().provenCandidates(entry.cipher).empty());
    if (earlier)
        retire(*earlier);
    else if (size <= BlockCache::blockSize)
        m_tinyRuns.push_back(pass->members.front());
    m_passes[pass->members.front()] = pass;
    if (m_tinyRuns.size() > rememberedTinyRuns) {
        retire(*m_passes.extract(m_tinyRuns.front()).mapped());
        m_tinyRuns.pop_front();
    }
    return pass;
}

void DecodedRuns::retire(RunPass& pass) {
    pass.superseded = true;
    pass.mayGoOn.notify_one();
    m_cache.drop(pass.stream);
}

void DecodedRuns::startThread(const PassPointer& pass) {
    try {
        while (m_helperThreads.size() + 1 < std::min(m_job.threads, 4U))
            m_helperThreads.push_back(startOnAnotherCore([this] { m_helpers.serve(); }));
        std::thread([this, pass] {
            decode(*pass);
            const Lock lock(m_mutex);
            --m_threads;
            m_threadEnded.notify_all();
        }).detach();
        ++m_threads;
    } catch (const std::system_error&) {
        pass->failure = {.kind = ErrorKind::OutOfMemory};
        pass->over = true;
        pass->answerWaiting({});
    }
}

void DecodedRuns::await(RunPass& pass, RunPass::Request& request, const JobControl& reader, Lock& lock) {
    pass.mayGoOn.notify_one();
    while (!request.answered) {
        if (reader.isCancelled()) {
            std::erase(pass.waiting, &request);
            pass.mayGoOn.notify_one();
            fail(ErrorKind::Cancelled);
        }
        request.changed.wait_for(lock, 50ms);
    }
}

void DecodedRuns::decode(RunPass& pass) noexcept {
    std::unique_ptr<RunReader> reader;
    std::optional<Error> failure;
    try {
        m_job.approveWindow(pass.window);
        if (!pass.isShort)
            awaitRoom(pass);
        if (const Lock lock(m_mutex); !m_spareReaders.empty()) {
            reader = std::move(m_spareReaders.back());
            m_spareReaders.pop_back();
        }
        // As for salvage: the start of a film plays though its download has not finished.
        if (!reader)
            reader = std::make_unique<RunReader>(m_archive, m_job, m_helpers, true);
        decodeMembers(pass, *reader);
        if (pass.window > std::min(largestKeptWindow, m_job.memoryLimit / 8))
            reader->releaseWindow();
    } catch (...) {
        failure = currentError();
        reader.reset();
    }

    const Lock lock(m_mutex);
    std::erase(m_holdingWindows, &pass);
    if (reader && pass.errors.empty() && m_spareReaders.size() < mostSpareReaders)
        m_spareReaders.push_back(std::move(reader));
    if (pass.superseded)
        m_cache.drop(pass.stream);
    if (pass.stopped)
        return;
    pass.failure = failure;
    if (failure)
        noteCircumstances(pass);
    pass.over = true;
    pass.answerWaiting({});
}

void DecodedRuns::decodeMembers(RunPass& pass, RunReader& reader) {
    PassWriter writer(m_archive, totalSizeOf(m_archive, pass.members),
                      [&](std::vector<u8> block) { publish(pass, std::move(block)); });
    reader.start(pass.members);
    for (size_t member = 0; member < pass.members.size(); ++member) {
        std::optional<Error> error = writer.readMember(reader, pass.members[member]);
        const Lock lock(m_mutex);
        pass.starts.push_back(writer.size());
        if (error) {
            pass.errors[member] = std::move(*error);
            noteCircumstances(pass);
        }
        pass.answerWaiting({});
        if (pass.superseded && pass.waiting.empty())
            fail(ErrorKind::Cancelled);
    }
    writer.finish();
}

/// Stops idle decoders, the longest unused first, until there is memory for this one.
void DecodedRuns::awaitRoom(RunPass& pass) {
    Lock lock(m_mutex);
    for (;;) {
        u64 used = pass.window;
        RunPass* idlest = nullptr;
        bool oneIsLeaving = false;
        for (RunPass* other : m_holdingWindows) {
            used += other->window;
            oneIsLeaving = oneIsLeaving || other->stopped;
            if (!hasWork(*other) && (idlest == nullptr || other->lastUse < idlest->lastUse))
                idlest = other;
        }
        if (m_holdingWindows.empty() ||
            (used <= std::min(memoryForWindows, m_job.memoryLimit) && m_holdingWindows.size() < mostDecoders))
            break;
        if (pass.waiting.empty()) {
            pass.stopped = true;
            fail(ErrorKind::Cancelled);
        }
        if (idlest != nullptr && !oneIsLeaving) {
            idlest->stopped = true;
            idlest->mayGoOn.notify_one();
        }
        m_threadEnded.wait_for(lock, 20ms);
    }
    m_holdingWindows.push_back(&pass);
}

/// A run that had to start again is finished, lest readers who take turns restart it over and over.
bool DecodedRuns::hasWork(const RunPass& pass) const {
    return !pass.waiting.empty() || pass.published < pass.wanted + m_readAhead ||
           (pass.runsToEnd && !m_cache.isFull());
}

void DecodedRuns::publish(RunPass& pass, std::vector<u8> block) {
    const auto bytes = std::make_shared<const std::vector<u8>>(std::move(block));
    // Only this thread changes `published`.
    const bool isWholeRun = pass.published == 0 && bytes->size() < BlockCache::blockSize;
    m_cache.put({pass.stream, pass.published / BlockCache::blockSize}, bytes, !isWholeRun);
    Lock lock(m_mutex);
    pass.published += bytes->size();
    pass.answerWaiting(*bytes);
    if (pass.isShort || bytes->size() < BlockCache::blockSize)
        return;
    const auto mustEnd = [&] { return pass.stopped || (pass.superseded && pass.waiting.empty()); };
    pass.mayGoOn.wait(lock, [&] { return mustEnd() || hasWork(pass); });
    if (mustEnd())
        fail(ErrorKind::Cancelled);
}

} // namespace rarebit
