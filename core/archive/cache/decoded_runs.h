#pragma once

#include "core/archive/cache/decoded_run.h"
#include "core/archive/reading/run_reader.h"

#include <deque>
#include <thread>

namespace rarebit {

/// Serves entries that can only be decoded forward. Each run that is being read has a thread, which stays a
/// little ahead of its readers and leaves all that it passes in the cache. Any thread may use it.
class DecodedRuns {
public:
    struct Ending {
        u64 size = 0; ///< Of what could be decoded.
        std::optional<Error> error;
    };

    DecodedRuns(const Archive& archive, Job& job, BlockCache::Limits limits);
    /// Waits for its threads. One that asks a question or tries a password ends only with the job.
    ~DecodedRuns();

    // These wait for the decoder, unless `reader` is cancelled.
    /// Gives some of the bytes at `offset`, unverified. Behind the last it gives none, or fails with the
    /// entry's error.
    size_t readSome(EntryId id, u64 offset, MutableBytes buffer, const JobControl& reader);
    Ending awaitEnd(EntryId id, const JobControl& reader);

    /// Frees the decoders and the cache.
    void release();

private:
    using Lock = std::unique_lock<std::mutex>;
    using PassPointer = std::shared_ptr<RunPass>;

    PassPointer serve(EntryId id, RunPass::Request& request, const JobControl& reader, Lock& lock);
    PassPointer currentPass(EntryId id) const;
    bool isWorthRetrying(const RunPass& pass, size_t member) const;
    PassPointer makePass(EntryId id, const PassPointer& earlier);
    void retire(RunPass& pass);
    void startThread(const PassPointer& pass);
    void await(RunPass& pass, RunPass::Request& request, const JobControl& reader, Lock& lock);

    void decode(RunPass& pass) noexcept;
    void decodeMembers(RunPass& pass, RunReader& reader);
    void awaitRoom(RunPass& pass);
    void publish(RunPass& pass, std::vector<u8> block);
    bool hasWork(const RunPass& pass) const;
    void noteCircumstances(RunPass& pass) const;

    const Archive& m_archive;
    Job& m_job;
    BlockCache m_cache;
    u64 m_readAhead;
    HelperPool m_helpers;
    std::vector<std::jthread> m_helperThreads;

    std::mutex m_mutex;
    std::map<EntryId, PassPointer> m_passes; ///< By first member.
    std::deque<EntryId> m_tinyRuns;          ///< The oldest first. Only the latest are remembered.
    std::vector<RunPass*> m_holdingWindows;
    std::vector<std::unique_ptr<RunReader>> m_spareReaders;
    u64 m_clock = 0;
    size_t m_threads = 0;
    std::condition_variable m_threadEnded;
};

} // namespace rarebit
