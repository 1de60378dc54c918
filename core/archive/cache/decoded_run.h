#pragma once

#include "core/archive/archive.h"
#include "core/archive/cache/block_cache.h"

#include <chrono>
#include <condition_variable>

namespace rarebit {

struct RunPass;

/// What is known of a run from decoding it. Its members' bytes follow each other in one stream of the cache.
/// Every pass must give the same blocks, so a verdict always belongs to the very bytes that were served.
/// DecodedRuns guards it with its mutex.
struct DecodedRun {
    struct Block {
        u32 crc = 0;
        u32 size = 0;
        u32 bytesRead = 0;
    };
    /// Where a member's bytes from some offset on are.
    struct Location {
        enum class Kind : u8 { NotYet, BeyondEnd, InBlock };
        Kind kind = Kind::NotYet;
        u64 position = 0; ///< In the stream.
        size_t count = 0; ///< Of the member's, in that block.
    };
    /// What could make a failure go away, as it was when the last one came.
    struct Circumstances {
        size_t passwordCount = 0;
        unsigned refusalsForgotten = 0;
        std::chrono::steady_clock::time_point time;
    };

    std::vector<EntryId> firstMembers;      ///< In the first scan, by whose numbers readers ask.
    std::shared_ptr<const Archive> archive; ///< The scan that it is decoded from.
    std::vector<EntryId> members;
    u64 stream = 0;

    std::vector<u64> starts{0}; ///< Of each member that has begun, and of the one after the last.
    std::map<size_t, Error> errors;
    Circumstances failedIn;
    std::vector<Block> blocks;
    std::vector<std::shared_ptr<RunPass>> passes;
    bool wasStopped = false; ///< To make room for another run.

    /// From before it was decoded afresh, up to the last block that anybody had read.
    std::vector<Block> servedBefore;
    /// The last stream whose bytes differ from some that were served from an earlier one.
    u64 divergedAt = 0;

    bool hasEnded(size_t member) const { return member + 1 < starts.size(); }
    const Error* errorOf(size_t member) const;
    /// Without an offset, only the member's end is of interest.
    Location locate(size_t member, std::optional<u64> offset) const;
    /// Notes a new block, or compares it with the known one. False if that differs.
    bool admit(size_t index, Bytes bytes, u32 crc);
    /// Forgets all but what has been served, and goes on as another stream.
    void startAfresh(u64 newStream);
};

/// One decoding of a run from its start.
struct RunPass {
    struct Request {
        size_t member = 0;
        std::optional<u64> offset;
        bool isAnswered = false;
        BlockCache::Contents block{}; ///< The one that it waits for, which the cache may lose at once.
        std::optional<Error> failure{};
        std::condition_variable answered{};
    };

    std::shared_ptr<const Archive> archive;
    std::vector<EntryId> members;
    u64 window = 0;
    bool isShort = false;   ///< Decoded at one go, on the reader's own thread.
    bool runsToEnd = false; ///< It follows one that was stopped.
    bool isStopped = false;
    u64 published = 0;
    u64 distance = 0; ///< See BlockCache::Worth.
    u64 wanted = 0;
    u64 lastUse = 0;
    std::vector<Request*> waiting;
    std::condition_variable mayGoOn;

    /// Wakes those whose verdict or block has come. `newest` is the block just published, if any.
    void answerWaiting(const DecodedRun& run, const BlockCache::Contents& newest);
    /// Wakes all who wait, and its decoder.
    void stop(const std::optional<Error>& failure = {});
};

} // namespace rarebit
