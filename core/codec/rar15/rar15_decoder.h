#pragma once

#include "core/codec/bits/classic_tables.h"
#include "core/codec/output/token_stream.h"

namespace rarebit {

/// RAR 1.3 to 1.5 (docs/format/older.md). The stream describes no codes. Fixed ones give ranks, self-sorting
/// lists turn ranks into values, and running averages choose among the codes. Control bits say whether a
/// literal, a long match or a short match is next.
///
/// The compressor keeps the same state, so the format fixes every starting value, threshold and table.
class Rar15Decoder final : public StreamDecoder {
public:
    void reset() override { m_state = State(); }
    void decode(BitStream& input, TokenStream& tokens) override;

private:
    /// 256 values, kept roughly in the order of their counts: one that is used swaps with the first of its
    /// count.
    class CountedList {
    public:
        CountedList(bool descending, u8 ceiling, bool rescaled);
        u8 take(u32 rank);

    private:
        struct Item {
            u8 value;
            u8 count;
        };

        void rescale();

        std::array<Item, 256> m_items{};
        std::array<u8, 256> m_nextPlace{};
        u8 m_ceiling;
    };

    static constexpr u32 lowFarLimit = 0x2001;
    static constexpr u32 highFarLimit = 0x7F00;

    /// All that solid members inherit.
    struct State {
        State();

        CountedList literals{false, 161, false};
        CountedList controls{true, 255, false};
        CountedList farDistances{false, 255, true};
        std::array<u8, 256> nearDistances{};
        // Running averages. Each settles at 2^shift times its values: see addToAverage().
        u32 literalRank = 0x3500;
        u32 farRank = 0;
        u32 nearLength = 0;
        u32 farLength = 0;
        u32 minimalRate = 0;        ///< Of long matches that are both as short and as near as can be.
        u32 farLimit = lowFarLimit; ///< A match from this far is one byte longer.
        // The higher score gets the shorter control word.
        u32 literalScore = 0x80;
        u32 matchScore = 0x80;
        u8 literalStreak = 0; ///< Wraps, as in the RAR that wrote the archive.
        bool wideSelectors = false;
        classic::RecentDistances recent;
        u32 lastDistance = classic::unsetDistance;
        u32 lastLength = 0;
    };

    bool nextControlBit();
    u32 readLiteralRank();
    void emitRank(u32 rank);
    void decodeLiteral();
    void decodeRunToken();
    u32 readFarLength();
    void decodeLongMatch();
    u32 readSelector();
    void decodeShortMatch();
    void copy(u32 distance, u32 length);
    void recordAndCopy(u32 distance, u32 length);

    State m_state;
    BitStream* m_input = nullptr;
    TokenStream* m_tokens = nullptr;
    u64 m_produced = 0;
    u32 m_controlByte = 0;
    u32 m_controlBitsLeft = 0;
    u32 m_repeats = 0;
    bool m_runMode = false;
};

} // namespace rarebit
