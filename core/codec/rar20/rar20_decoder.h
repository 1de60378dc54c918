#pragma once

#include "core/codec/bits/classic_tables.h"
#include "core/codec/output/audio_predictor.h"
#include "core/codec/output/token_stream.h"

namespace rarebit {

/// RAR 2.0 (docs/format/older.md). Each block describes its Huffman codes, and ends at a symbol. An LZ block
/// has literals and matches; an audio block has the errors of a prediction for each channel. Both write to
/// one history. The format fixes the sizes of the codes and the meaning of each symbol.
class Rar20Decoder final : public StreamDecoder {
public:
    void reset() override;
    void decode(BitStream& input, TokenStream& tokens) override;

    /// All that an LZ block's symbols read and change.
    struct LzState {
        PrefixCode<10, 298> main;
        PrefixCode<9, 48> distance;
        PrefixCode<7, classic::lengthSlots> length;
        classic::RecentDistances recent;
        u32 lastLength = 0;
    };

private:
    enum class Block : u8 { None, Lz, Audio };

    struct Channel {
        AudioPredictor<5> predictor;
        u32 sampleCount = 0;
    };

    struct State {
        Block block = Block::None;
        std::array<u8, 1028> lengths{};
        std::array<Channel, 4> channels{};
        u32 channelCount = 1;
        u32 channel = 0;
        i32 lastStep = 0;
    };

    void readDescription(BitStream& input);
    void readTrailingDescription(BitStream& input);
    /// These two take what they give off `bytesLeft`, and return true at the end of their block.
    bool decodeLz(BitStream& input, TokenStream& tokens, i64& bytesLeft);
    bool decodeAudio(BitStream& input, TokenStream& tokens, i64& bytesLeft);

    State m_state;
    LzState m_lz{};
    std::array<PrefixCode<9, 257>, 4> m_audio{};
};

} // namespace rarebit
