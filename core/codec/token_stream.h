#pragma once

#include "core/codec/bit_reader.h"
#include "core/codec/member_output.h"

#include <memory>

namespace rarebit {

/// Collects the tokens of a decoder that works on one thread, and executes them batch by batch.
class TokenStream {
public:
    /// Small enough for the tokens to stay in the first-level cache.
    static constexpr size_t batchSize = 2048;

    explicit TokenStream(MemberOutput& output)
        : m_output(output), m_batch(std::make_unique_for_overwrite<TokenBatch>()), m_writer(*m_batch) {}

    MemberOutput& output() { return m_output; }
    /// For hot loops, which add at most TokenBatch::tokenCapacity tokens and then call execute().
    TokenWriter& writer() { return m_writer; }

    void literal(u32 byte) {
        m_writer.literal(byte);
        count();
    }

    void match(u32 distance, u32 length) {
        m_writer.match(distance, length);
        count();
    }

    void execute() {
        m_writer.closeRun();
        const size_t tokens = m_writer.tokenCount(*m_batch);
        m_writer = TokenWriter(*m_batch);
        m_pending = 0;
        const u8* literals = m_batch->literals.data();
        m_output.window().execute(*m_batch, 0, tokens, literals);
        m_output.checkpoint();
    }

    /// Also for steps that give no token, so that a stream of those can still be cancelled.
    void count() {
        if (++m_pending >= batchSize) [[unlikely]]
            execute();
    }

    void discard() { m_writer = TokenWriter(*m_batch); }

private:
    MemberOutput& m_output;
    std::unique_ptr<TokenBatch> m_batch;
    TokenWriter m_writer;
    size_t m_pending = 0;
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
