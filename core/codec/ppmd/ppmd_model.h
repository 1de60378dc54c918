#pragma once

#include "core/base/cpu.h"
#include "core/codec/output/tokens.h"
#include "core/codec/ppmd/ppmd_entry.h"
#include "core/codec/ppmd/ppmd_memory.h"
#include "core/codec/ppmd/ppmd_range_decoder.h"

namespace rarebit {

/// PPMd variant H (docs/format/ppmd.md). A context lists the bytes that have followed the last few, with
/// their frequencies. The next byte is sought in the longest context, and after each escape in its parent,
/// which is a byte shorter. ppmd_decode.cpp finds it; ppmd_update.cpp learns from it.
///
/// The compressor keeps the same model, so the format fixes every constant, table and rounding in this
/// folder.
class PpmdModel {
public:
    void create(unsigned maxOrder, u64 memorySize);
    /// After a failure the model is half-way through a byte and must not be used again.
    void discard() { m_maxOrder = 0; }
    bool exists() const { return m_maxOrder != 0; }

    void startBlock(BitStream& input) { m_coder.start(input); }
    u32 decodeByte();
    /// Decodes up to `count` literals. True if it stopped at the escape byte, which is not written.
    bool decodeLiterals(TokenWriter& writer, size_t count, u32 escapeByte);

private:
    using Entry = PpmdEntry;

    /// It overlays the model's memory, where its size is part of the format.
    struct [[gnu::packed, gnu::may_alias]] Context {
        u16 count;
        u16 total; ///< With one entry, that entry lies over this field and the next.
        u32 entries;
        u32 parent;
    };
    static_assert(2 * sizeof(Entry) == PpmdMemory::unitSize && sizeof(Context) == PpmdMemory::unitSize);

    /// A running average of escapes, shared by contexts that are alike. It slows down as it ages.
    struct EscapeEstimator {
        u16 sum;
        u8 shift;
        u8 wait;
    };

    static constexpr u32 hitGain = 4;
    static constexpr u32 maxFrequency = 124;     ///< Above it, all of the context's frequencies are halved.
    static constexpr u32 binaryScale = 1U << 14; ///< Certainty, for a context with one entry.
    /// Roughly the letters, after which text goes on differently than after digits and signs.
    static constexpr u32 firstLetter = 0x40;

    Context* contextAt(u32 offset) const { return reinterpret_cast<Context*>(m_memory.base() + offset); }
    Entry* entriesOf(const Context* context) const {
        return reinterpret_cast<Entry*>(m_memory.base() + context->entries);
    }
    static Entry* onlyEntryOf(Context* context) {
        return reinterpret_cast<Entry*>(reinterpret_cast<u8*>(context) + 2);
    }
    u32 offsetOf(const Context* context) const {
        return static_cast<u32>(reinterpret_cast<const u8*>(context) - m_memory.base());
    }
    Entry* findEntry(Context* context, u8 symbol) const;
    void prefetchAhead(const Context* head) const;
    void prefetchParentOf(const Context* context) const;

    bool decodeLiteralsAt(TokenWriter& writer, size_t count, u32 escapeByte);
    RAREBIT_AVX2 bool decodeLiteralsAvx2(TokenWriter& writer, size_t count, u32 escapeByte);
    u32 decodeWith(PpmdRangeDecoder& coder, Context*& head);
    Entry* decodeInSingle(PpmdRangeDecoder& coder, Context* context);
    Entry* decodeInMulti(PpmdRangeDecoder& coder, Context* context);
    Entry* decodeAfterEscape(Context*& context);
    template <typename Candidates> Entry* searchParents(Context*& context);
    RAREBIT_AVX2 Entry* searchParentsAvx2(Context*& context);
    EscapeEstimator& estimatorFor(const Context* context, u32 excluded);

    void restart();
    Entry* rescale(Context* context, Entry* found);
    /// Returns the context in which the next byte starts.
    Context* update(Context* head, Context* context, Entry* found);
    Entry* creditParent(const Context* context, u8 symbol);
    u32 grow(Context* context, Entry* found, Entry* inParent, bool includeFound);
    bool addSymbol(Context* lacking, const Context* context, Entry found, u32 link);

    bool m_hasAvx2 = cpuLevel() != CpuLevel::Portable;
    PpmdMemory m_memory;
    PpmdRangeDecoder m_coder;
    u32 m_maxOrder = 0;
    Context* m_head = nullptr;
    u32 m_orderGap = 0; ///< The maximum order, less that of the context being examined.
    u32 m_previous = 0;
    u32 m_lastWasLikely = 0; ///< 1 if the last byte was its context's favourite.
    i64 m_streak = 0;        ///< Counts such bytes since the last escape, from below zero.
    i64 m_initialStreak = 0;
    u32 m_escapeSeed = 0; ///< The escape's share in a context that is about to get its second entry.
    /// For contexts with one entry: by its frequency, and by the circumstances.
    std::array<std::array<u16, 64>, 128> m_hitChances{};
    std::array<std::array<EscapeEstimator, 16>, 25> m_estimators{};
};

} // namespace rarebit
