#pragma once

#include "core/base/helper_pool.h"
#include "core/codec/bits/bit_reader.h"
#include "core/codec/output/member_output.h"

#include <exception>
#include <memory>

namespace rarebit {

/// Collects the tokens of a decoder that must parse in order, and executes them batch by batch. While a
/// helper is idle, it executes one batch, checksum and write included, as the decoder parses the next.
class TokenStream final : private HelperPool::Task {
public:
    /// What makeRoom() leaves free, at least.
    static constexpr size_t room = 33 * KiB;
    /// For the decoders that go token by token: small enough to stay in the first-level cache.
    static constexpr size_t batchSize = 2048;

    /// Where a hot loop stops after makeRoom(): before it has used up either that room or the input at hand.
    static const u8* stopFor(const BitCursor& cursor, const BitStream& input) {
        constexpr std::ptrdiff_t bytesPerBatch = 4 * KiB;
        static_assert(8 * (bytesPerBatch + 8) <= room, "a token takes at least one bit");
        return cursor.next + std::min(input.safeEnd() - cursor.next, bytesPerBatch);
    }

    TokenStream(MemberOutput& output, HelperPool& helpers);
    TokenStream(const TokenStream&) = delete;
    TokenStream& operator=(const TokenStream&) = delete;
    ~TokenStream() override { discard(); }

    /// Its size is fixed; all else may only be used right after execute().
    MemberOutput& output() { return m_output; }
    /// For hot loops, which call makeRoom() in between.
    TokenWriter& writer() { return m_writer; }

    void literal(u32 byte) {
        m_writer.literal(byte);
        count();
    }

    void match(u32 distance, u32 length) {
        m_writer.match(distance, length);
        count();
    }

    /// Also for steps that give no token, so that a stream of those can still be cancelled.
    void count() {
        if (++m_pending >= batchSize) [[unlikely]]
            makeRoom();
    }

    void makeRoom();
    /// Returns once every token has been executed.
    void execute();
    void discard();

private:
    void run() noexcept override;
    bool mayWait() const override { return true; }
    void swapBatches();
    void awaitExecution();

    MemberOutput& m_output;
    HelperPool& m_helpers;
    std::unique_ptr<TokenBatch> m_filling;
    std::unique_ptr<TokenBatch> m_executing;
    TokenWriter m_writer;
    size_t m_pending = 0;
    size_t m_executingCount = 0;
    std::exception_ptr m_failure;
};

/// A decoder of the generations before RAR 5. One object serves one solid run.
class StreamDecoder {
public:
    virtual ~StreamDecoder() = default;
    virtual void reset() = 0;
    /// Decodes one member, continuing from the state that the previous one left.
    virtual void decode(BitStream& input, TokenStream& tokens) = 0;
};

} // namespace rarebit
