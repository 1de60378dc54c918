#pragma once

#include "core/base/stream.h"
#include "core/base/system.h"
#include "core/codec/output/tokens.h"

namespace rarebit {

/// The LZ history: a ring that executes tokens and hands the new bytes to a sink straight from its memory.
class Window {
public:
    /// Forgets the history. Matches may then reach `size` bytes back.
    void reset(u64 size);
    void release() { m_memory.release(); }
    void setSink(Sink& sink) { m_sink = &sink; }

    /// Executes tokens `first` to `last` of a batch. `literals` is moved past the ones they use.
    void execute(const TokenBatch& batch, size_t first, size_t last, const u8*& literals);
    /// Hands over all that the sink has not had yet.
    void flush();
    /// Drops what the sink has not had, and appends zeros in the place of lost data.
    void skip(u64 zeros);

    /// Bytes appended since the reset.
    u64 total() const { return m_lapStart + m_position; }
    u64 size() const { return m_size; }

private:
    void executeCarefully(const TokenBatch& batch, const Token& token, const u8*& literals);
    void wrapIfFull();

    PageBuffer m_memory;
    Sink* m_sink = nullptr;
    u64 m_size = 0;
    u64 m_capacity = 0;
    u64 m_lapStart = 0;
    u64 m_position = 0;
    u64 m_flushed = 0;
};

} // namespace rarebit
