#pragma once

#include "core/codec/audio_predictor.h"
#include "core/codec/classic_tables.h"
#include "core/codec/token_stream.h"

namespace rarebit {

/// RAR 2.0: LZ blocks and audio blocks over one history.
class Rar20Decoder final : public StreamDecoder {
public:
    void reset() override { m_state = {}; }
    void decode(BitStream& input, TokenStream& tokens) override;

private:
    enum class Block : u8 { None, Lz, Audio };

    struct Channel {
        AudioPredictor<5> predictor;
        u32 sampleCount = 0;
    };

    struct State {
        Block block = Block::None;
        std::array<u8, 1028> lengths{};
        classic::RecentDistances recent;
        u32 lastLength = 0;
        std::array<Channel, 4> channels{};
        u32 channelCount = 1;
        u32 channel = 0;
        i32 lastStep = 0;
    };

    void readDescription(BitStream& input);
    void readTrailingDescription(BitStream& input);
    /// These two return the number of bytes that the symbol gave.
    u32 decodeLzSymbol(BitStream& input, TokenStream& tokens);
    u32 decodeAudioSymbol(BitStream& input, TokenStream& tokens);

    State m_state;
    PrefixCode<10, 298> m_main{};
    PrefixCode<8, 48> m_distance{};
    PrefixCode<7, classic::lengthSlots> m_length{};
    std::array<PrefixCode<9, 257>, 4> m_audio{};
};

} // namespace rarebit
