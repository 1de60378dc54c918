#pragma once

#include "core/codec/bits/classic_tables.h"
#include "core/codec/bits/flat_literals.h"
#include "core/codec/output/token_stream.h"
#include "core/codec/ppmd/ppmd_model.h"
#include "core/codec/rar29/rar29_filter_records.h"

namespace rarebit {

/// RAR 2.9 to 4 (docs/format/rar29.md). An LZ block describes four Huffman codes, and then has literals,
/// matches and filter records up to an end symbol. A PPMd block has bytes, of which one starts a command.
/// Both write to one history. The format fixes the sizes of the codes and the meaning of each symbol.
class Rar29Decoder final : public StreamDecoder {
public:
    /// All that an LZ block's symbols read and change.
    struct LzState {
        PrefixCode<10, 299> main;
        PrefixCode<9, 60> distance;
        PrefixCode<7, 17> low;
        PrefixCode<7, classic::lengthSlots> length;
        FlatLiterals flatLiterals;
        classic::RecentDistances recent;
        u32 lastLength = 0;
        u32 lowValue = 0;
        u32 lowRepeatsLeft = 0;
    };

    void reset() override;
    void decode(BitStream& input, TokenStream& tokens) override;

private:
    enum class Next : u8 { BlockHeader, LzSymbols, PpmdSymbols };

    void decodeBlocks(BitStream& input, TokenStream& tokens);
    void readLzHeader(BitStream& input);
    void readPpmdHeader(BitStream& input);
    /// These two return true at the end of the member, false at the end of a block.
    bool decodeLz(BitStream& input, TokenStream& tokens);
    bool decodePpmd(TokenStream& tokens);

    Next m_next = Next::BlockHeader;
    std::array<u8, 404> m_lengths{};
    LzState m_lz{};
    PpmdModel m_ppmd;
    u32 m_escapeByte = 2;
    Rar29FilterRecords m_filters;
};

} // namespace rarebit
