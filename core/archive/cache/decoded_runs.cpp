#include "core/archive/cache/decoded_runs.h"

#include "core/archive/growing_archive.h"
#include "core/archive/runs.h"

#include <algorithm>

// The readers' side. That of the passes is in passes.cpp.

namespace rarebit {
namespace {

using namespace std::chrono_literals;

constexpr u64 longestShortRun = 1 * MiB;
constexpr size_t rememberedTinyRuns = 8192;

} // namespace

DecodedRuns::DecodedRuns(std::shared_ptr<const Archive> archive, Job& job, Limits limits)
    : m_archive(std::move(archive)), m_job(job), m_limits(limits), m_cache(limits.cache) {}

DecodedRuns::~DecodedRuns() {
    release();
    m_threads.awaitAll();
}

void DecodedRuns::release() {
    const Lock lock(m_mutex);
    for (const auto& [first, run] : m_runs) {
        for (const PassPointer& pass : std::exchange(run->passes, {}))
            pass->stop();
        m_cache.drop(run->stream);
    }
    std::erase_if(m_runs, [](const auto& run) { return run.second.use_count() == 1; });
    m_tinyRuns.clear();
    m_spareReaders.clear();
}

DecodedRuns::Hold DecodedRuns::hold(EntryId id) {
    const Lock lock(m_mutex);
    // A stored entry may lie between the members of a solid run, and is a run of its own.
    for (auto known = std::make_reverse_iterator(m_runs.upper_bound(id)); known != m_runs.rend(); ++known) {
        if (std::ranges::binary_search(known->second->firstMembers, id))
            return {known->second, id, known->second->stream};
        if (usesDecoder(m_archive->entry(known->first)) || !usesDecoder(m_archive->entry(id)))
            break;
    }
    const RunPointer run = makeRun(id);
    return {run, id, run->stream};
}

DecodedRuns::RunPointer DecodedRuns::makeRun(EntryId id) {
    const auto run = std::make_shared<DecodedRun>();
    run->archive = m_archive;
    run->stream = ++m_clock;
    run->members = runContaining(*m_archive, id);
    while (!m_wanted.empty() && run->members.back() > id && !m_wanted[run->members.back()])
        run->members.pop_back();
    run->firstMembers = run->members;
    m_runs[run->members.front()] = run;
    if (totalSizeOf(*m_archive, run->members) <= BlockCache::blockSize)
        m_tinyRuns.push_back(run->members.front());
    if (m_tinyRuns.size() > rememberedTinyRuns) {
        if (const auto oldest = m_runs.find(m_tinyRuns.front());
            oldest != m_runs.end() && oldest->second.use_count() == 1) {
            m_cache.drop(oldest->second->stream);
            m_runs.erase(oldest);
        }
        m_tinyRuns.pop_front();
    }
    return run;
}

size_t DecodedRuns::memberOf(const Hold& hold) const {
    const DecodedRun& run = *hold.run;
    const std::optional<EntryId> id =
        run.archive == m_archive ? hold.id : counterpartIn(*run.archive, m_archive->entry(hold.id));
    if (!id || !std::ranges::binary_search(run.members, *id))
        fail({.kind = ErrorKind::FileChanged, .file = m_archive->info().path});
    return static_cast<size_t>(std::ranges::lower_bound(run.members, *id) - run.members.begin());
}

bool DecodedRuns::moveTo(const std::shared_ptr<const Archive>& later, const Hold& hold) {
    const Lock lock(m_mutex);
    const std::optional<EntryId> id = counterpartIn(*later, m_archive->entry(hold.id));
    if (later == hold.run->archive || !id)
        return false;
    hold.run->archive = later;
    hold.run->members = runContaining(*later, *id);
    startAfresh(*hold.run);
    return true;
}

void DecodedRuns::startAfresh(DecodedRun& run) {
    m_cache.drop(run.stream);
    run.startAfresh(++m_clock);
}

DecodedRuns::State DecodedRuns::stateOf(const DecodedRun& run, size_t member) const {
    const Error* const error = run.errorOf(member);
    return {run.hasEnded(member) ? std::optional(run.starts[member + 1] - run.starts[member]) : std::nullopt,
            error != nullptr ? std::optional(*error) : std::nullopt,
            !run.servedBefore.empty() || run.divergedAt != 0};
}

DecodedRuns::State DecodedRuns::stateOf(const Hold& hold) {
    const Lock lock(m_mutex);
    return stateOf(*hold.run, memberOf(hold));
}

size_t DecodedRuns::readSome(const Hold& hold, u64 offset, MutableBytes buffer, const JobControl& reader) {
    Lock lock(m_mutex);
    return serve(hold, offset, buffer, reader, lock);
}

DecodedRuns::State DecodedRuns::awaitEnd(const Hold& hold, const JobControl& reader) {
    Lock lock(m_mutex);
    serve(hold, std::nullopt, {}, reader, lock);
    return stateOf(*hold.run, memberOf(hold));
}

size_t DecodedRuns::serve(const Hold& hold, std::optional<u64> offset, MutableBytes buffer,
                          const JobControl& reader, Lock& lock) {
    using enum DecodedRun::Location::Kind;
    DecodedRun& run = *hold.run;
    if (isWorthRetrying(run, memberOf(hold)))
        startAfresh(run);
    for (BlockCache::Contents handed;;) {
        if (run.divergedAt > hold.firstStream)
            fail({.kind = ErrorKind::FileChanged, .file = m_archive->info().path});
        const u64 stream = run.stream;
        RunPass::Request request{memberOf(hold), offset};
        const DecodedRun::Location location = run.locate(request.member, offset);
        const MutableBytes piece = buffer.first(std::min(buffer.size(), location.count));
        if (location.kind == BeyondEnd ||
            (location.kind == InBlock && copyFromBlock(run, location.position, piece, handed, lock)))
            return piece.size();
        if (run.stream == stream)
            awaitPass(hold.run, location.kind == InBlock ? location.position : ~u64{0}, request, reader,
                      lock);
        if (request.failure)
            fail(*request.failure);
        handed = run.stream == stream ? request.block : nullptr;
    }
}

/// From `block`, or without one from the cache. False if it is lost, or the run has been started afresh
/// meanwhile.
bool DecodedRuns::copyFromBlock(DecodedRun& run, u64 position, MutableBytes buffer,
                                const BlockCache::Contents& block, Lock& lock) {
    const BlockCache::Key key{run.stream, position / BlockCache::blockSize};
    for (const PassPointer& pass : run.passes) {
        if (position < pass->published && position + m_limits.cache.memory / 3 >= pass->published) {
            pass->lastUse = ++m_clock;
            pass->wanted = std::max(pass->wanted, position);
            if (hasWork(*pass))
                pass->mayGoOn.notify_one();
        }
    }
    lock.unlock();
    if (block)
        std::memcpy(buffer.data(), block->data() + position % BlockCache::blockSize, buffer.size());
    const bool isCopied = block || m_cache.read(key, position % BlockCache::blockSize, buffer);
    lock.lock();
    if (!isCopied || run.stream != key.stream)
        return false;
    DecodedRun::Block& facts = run.blocks[key.index];
    facts.bytesRead = std::min(facts.size, facts.bytesRead + static_cast<u32>(buffer.size()));
    if (facts.bytesRead == facts.size)
        m_cache.markRead(key);
    return true;
}

bool DecodedRuns::isWorthRetrying(const DecodedRun& run, size_t member) const {
    const Error* const error = run.errorOf(member);
    if (error == nullptr || !traitsOf(*error).mayPass)
        return false;
    if (run.failedIn.refusalsForgotten != m_job.refusalsForgotten())
        return true;
    return categoryOf(error->kind) == Category::Password
               ? run.failedIn.passwordCount != m_archive->keyring().passwordCount()
               : std::chrono::steady_clock::now() - run.failedIn.time > 1s;
}

void DecodedRuns::awaitPass(const RunPointer& run, u64 position, RunPass::Request& request,
                            const JobControl& reader, Lock& lock) {
    PassPointer pass;
    for (const PassPointer& other : run->passes) {
        if (other->published <= position && (!pass || other->published > pass->published))
            pass = other;
    }
    const bool isNew = !pass;
    pass = isNew ? makePass(*run, request.member) : pass;
    pass->lastUse = ++m_clock;
    pass->waiting.push_back(&request);
    pass->mayGoOn.notify_one();
    if (isNew && pass->isShort) {
        lock.unlock();
        decode(*run, *pass);
        lock.lock();
    } else if (isNew) {
        m_helpers.startHelpers(pass->window > 0 ? m_job.threads : 1);
        if (!m_threads.start([this, run, pass] { decode(*run, *pass); })) {
            std::erase(run->passes, pass);
            pass->stop(Error{.kind = ErrorKind::OutOfMemory});
        }
    }
    while (!request.isAnswered) {
        if (reader.isCancelled()) {
            std::erase(pass->waiting, &request);
            reader.checkpoint();
        }
        request.answered.wait_for(lock, 50ms);
    }
}

DecodedRuns::PassPointer DecodedRuns::makePass(DecodedRun& run, size_t member) {
    const auto pass = run.passes.emplace_back(std::make_shared<RunPass>());
    const Archive& archive = *run.archive;
    pass->archive = run.archive;
    pass->members = run.members;
    pass->window = windowSizeOf(archive, pass->members);
    pass->runsToEnd = std::exchange(run.wasStopped, false);
    // A reader must be able to give up while a question is open.
    const Entry& entry = archive.entry(run.members[member]);
    pass->isShort = totalSizeOf(archive, pass->members) <= longestShortRun &&
                    (!entry.isEncrypted() || !archive.keyring().provenCandidates(entry.cipher).empty());
    return pass;
}

} // namespace rarebit
