#pragma once

#include "core/archive/cache/block_cache.h"
#include "core/base/error.h"

#include <chrono>
#include <condition_variable>

namespace rarebit {

/// One decoding of a run from its start. Its members' bytes follow each other in one stream of the cache.
/// A later pass shares nothing with it, so a verdict always belongs to the very bytes that were served.
/// DecodedRuns guards it with its mutex.
struct RunPass {
    /// A reader that waits for bytes, or without a buffer for a member's verdict.
    struct Request {
        size_t member = 0;
        u64 offset = 0;
        MutableBytes buffer{};
        size_t count = 0;
        bool answered = false;
        std::condition_variable changed{};
    };

    /// Where the bytes that a request asks for are.
    struct Place {
        enum class Kind : u8 { NotYet, BeyondEnd, InBlock };

        Kind kind = Kind::NotYet;
        u64 position = 0; ///< In the stream.
        size_t count = 0; ///< Of those asked for, as many as the block has.
    };

    u64 stream = 0;
    std::vector<EntryId> members;
    u64 window = 0;
    bool isShort = false; ///< Decoded at one go, on the reader's own thread.

    std::vector<u64> starts{0}; ///< Of each member that has begun, and of the one after the last.
    std::map<size_t, Error> errors;
    std::optional<Error> failure; ///< Of all members that had not ended.
    u64 published = 0;
    bool over = false;

    bool stopped = false;    ///< To make room for another. What it has published stays good.
    bool superseded = false; ///< It goes on only for those who wait already.
    bool runsToEnd = false;  ///< It follows one that was stopped.
    u64 wanted = 0;
    u64 lastUse = 0;
    std::vector<Request*> waiting;
    std::condition_variable mayGoOn;

    /// What could make a failure go away, as it was when the last one came.
    size_t passwordCount = 0;
    unsigned refusalsForgotten = 0;
    std::chrono::steady_clock::time_point failedAt;

    bool hasEnded(size_t member) const { return member + 1 < starts.size(); }
    Place placeOf(const Request& request) const;
    const Error* errorOf(size_t member) const;
    /// Answers those who wait for a verdict that is there now, or for the block just published, if any.
    void answerWaiting(Bytes newestBlock);
};

} // namespace rarebit
