#pragma once

#include "core/archive/cache/decoded_run.h"
#include "core/archive/reading/run_reader.h"

#include <deque>

namespace rarebit {

/// The cache over runs: it serves at any offset what can only be decoded forward. A pass over a run has a
/// thread, stays a little ahead of its readers, and leaves what it passes in the cache. A reader whose block
/// is lost waits for the nearest pass behind it, or starts another. Any thread may use it.
class DecodedRuns {
public:
    struct Limits {
        BlockCache::Limits cache{};
        size_t passes = 32;
        bool keepsLoneFilesOnDisk = true; ///< Besides the members of solid runs.
    };
    /// One reader's hold on an entry with contents of its own.
    struct Hold {
        std::shared_ptr<DecodedRun> run;
        EntryId id = 0;
        u64 firstStream = 0;
    };
    struct State {
        std::optional<u64> size; ///< Of what could be decoded, once it has ended.
        std::optional<Error> error;
        bool wasDecodedAfresh =
            false; ///< Whoever keeps bytes of it may have others than those that come now.
    };

    DecodedRuns(std::shared_ptr<const Archive> archive, Job& job, Limits limits);
    /// Waits for its threads. One that asks a question or tries a password ends only with the job.
    ~DecodedRuns();

    /// Before the first hold: only these entries will be read. Nothing else is kept, or decoded needlessly.
    void restrictTo(std::vector<bool> wanted) { m_wanted = std::move(wanted); }
    Hold hold(EntryId id);
    State stateOf(const Hold& hold);
    // These wait for the decoder, unless `reader` is cancelled. They fail if bytes that the hold may have had
    // are now known to have been wrong.
    /// Gives some of the bytes at `offset`, unverified; none behind the last.
    size_t readSome(const Hold& hold, u64 offset, MutableBytes buffer, const JobControl& reader);
    State awaitEnd(const Hold& hold, const JobControl& reader);
    /// Decodes the entry's run afresh from a later scan. False if it has that one already, or that lacks the
    /// entry.
    bool moveTo(const std::shared_ptr<const Archive>& later, const Hold& hold);
    /// Frees the decoders and the cache.
    void release();

private:
    using Lock = std::unique_lock<std::mutex>;
    using RunPointer = std::shared_ptr<DecodedRun>;
    using PassPointer = std::shared_ptr<RunPass>;

    RunPointer makeRun(EntryId id);
    size_t memberOf(const Hold& hold) const;
    State stateOf(const DecodedRun& run, size_t member) const;
    size_t serve(const Hold& hold, std::optional<u64> offset, MutableBytes buffer, const JobControl& reader,
                 Lock& lock);
    bool copyFromBlock(DecodedRun& run, u64 position, MutableBytes buffer, const BlockCache::Contents& block,
                       Lock& lock);
    bool isWorthRetrying(const DecodedRun& run, size_t member) const;
    void startAfresh(DecodedRun& run);
    void awaitPass(const RunPointer& run, u64 position, RunPass::Request& request, const JobControl& reader,
                   Lock& lock);
    PassPointer makePass(DecodedRun& run, size_t member);

    void decode(DecodedRun& run, RunPass& pass) noexcept;
    void decodeMembers(DecodedRun& run, RunPass& pass, RunReader& reader);
    void awaitRoom(DecodedRun& run, RunPass& pass);
    void publish(DecodedRun& run, RunPass& pass, std::vector<u8> block, bool isWanted);
    bool hasWork(const RunPass& pass) const;

    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    Limits m_limits;
    BlockCache m_cache;
    HelperPool m_helpers;
    std::vector<bool> m_wanted; ///< Empty if all are.

    std::mutex m_mutex;
    std::map<EntryId, RunPointer> m_runs; ///< By first member.
    std::deque<EntryId> m_tinyRuns;       ///< The oldest first. Only the latest are remembered.
    std::vector<std::pair<DecodedRun*, RunPass*>> m_holdingWindows;
    std::condition_variable m_windowFreed;
    std::vector<std::unique_ptr<RunReader>> m_spareReaders;
    u64 m_clock = 0;
    WorkerThreads m_threads;
};

} // namespace rarebit
