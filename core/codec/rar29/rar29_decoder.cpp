#include "core/codec/rar29/rar29_decoder.h"

#include "core/base/cpu.h"
#include "core/codec/bits/code_lengths.h"

namespace rarebit {
namespace rar29 {
namespace {

enum MainTag : u8 { Literal, Match, Reuse, ShortMatch, Repeat, EndMarker, FilterRecord };
enum DistanceTag : u8 { Near, WithLowCode };

constexpr auto mainMeanings = [] {
    std::array<SymbolMeaning, 299> table{};
    std::copy_n(plainSymbols.begin(), 256, table.begin());
    table[256].tag = EndMarker;
    table[257].tag = FilterRecord;
    table[258].tag = Repeat;
    for (u32 rank = 0; rank < 4; ++rank)
        table[259 + rank] = {rank, 0, Reuse};
    for (u32 slot = 0; slot < classic::shortDistanceSlots; ++slot)
        table[263 + slot] = classic::shortDistanceMeaning(slot, ShortMatch);
    for (u32 slot = 0; slot < classic::lengthSlots; ++slot)
        table[271 + slot] = classic::lengthMeaning(slot, 3, Match);
    return table;
}();

constexpr auto distanceMeanings = [] {
    std::array<SymbolMeaning, 60> table{};
    for (u32 slot = 0; slot < table.size(); ++slot) {
        const SymbolMeaning whole = classic::distanceMeaning(slot);
        table[slot] = slot < 10
                          ? whole
                          : SymbolMeaning{whole.base >> 4, static_cast<u8>(whole.extraBits - 4), WithLowCode};
    }
    return table;
}();

[[gnu::always_inline]] inline u32 readLowBits(Rar29Decoder::LzState& lz, BitCursor& cursor) {
    if (lz.lowRepeatsLeft > 0) [[unlikely]] {
        --lz.lowRepeatsLeft;
        return lz.lowValue;
    }
    const u32 symbol = lz.low.decode(cursor);
    if (symbol == 16) [[unlikely]] {
        lz.lowRepeatsLeft = 15;
        return lz.lowValue;
    }
    return lz.lowValue = symbol;
}

/// Parses one token or more, while the cursor is before `stop`. Returns the tag of the end marker or
/// filter record that stopped it, or Literal.
template <bool Flat>
[[gnu::always_inline]] inline u8 parseTokensAt(Rar29Decoder::LzState& lz, BitCursor& sharedCursor,
                                               TokenWriter& sharedWriter, const u8* stop) {
    // Margins: stopFor() keeps input and batch from running out, so the loop checks neither. Bits: a length
    // takes 15 + 5 of the first refill. Of the second, a distance takes 15 + 14, its low code 15, and the
    // next look-up 10.
    static_assert(15 + 14 + 15 + 10 <= 64,
                  "after a distance, a refill's 64 real bits still serve the main look-up");
    BitCursor cursor = sharedCursor;
    TokenWriter writer = sharedWriter;
    auto [d0, d1, d2, d3] = lz.recent.newestFirst;
    u32 length = lz.lastLength;
    u8 stoppedBy = Literal;
    do {
        CodeSlot slot = lz.main.peek(cursor.bits);
        cursor.refill();
        if (slot.width() == 0) [[unlikely]]
            slot = lz.main.find(cursor.bits);
        const u32 value = slot.take(cursor);
        if (slot.tag() == Literal) {
            writer.literal(value);
            if constexpr (Flat)
                lz.flatLiterals.takeRun(lz.main, cursor, writer, stop);
            continue;
        }
        u32 distance = value;
        if (slot.tag() == Match) [[likely]] {
            const CodeSlot distanceSlot = lz.distance.find(cursor.bits);
            cursor.refill();
            distance = distanceSlot.take(cursor);
            if (distanceSlot.tag() == WithLowCode) [[likely]]
                distance = (distance << 4) + readLowBits(lz, cursor);
            ++distance;
            length = value + classic::lengthBonus(distance);
        } else if (slot.tag() == ShortMatch) {
            length = 2;
        } else if (slot.tag() == Reuse) {
            distance = std::array{d0, d1, d2, d3}[value];
            d3 = value >= 3 ? d2 : d3;
            d2 = value >= 2 ? d1 : d2;
            d1 = value >= 1 ? d0 : d1;
            d0 = distance;
            length = lz.length.decode(cursor);
            writer.match(d0, length);
            continue;
        } else if (slot.tag() == Repeat) {
            writer.match(d0, length);
            continue;
        } else {
            stoppedBy = slot.tag();
            break;
        }
        d3 = d2;
        d2 = d1;
        d1 = d0;
        d0 = distance;
        writer.match(d0, length);
    } while (cursor.next < stop);
    sharedCursor = cursor;
    sharedWriter = writer;
    lz.recent.newestFirst = {d0, d1, d2, d3};
    lz.lastLength = length;
    return stoppedBy;
}

template <bool Flat>
RAREBIT_AVX2 u8 parseTokensAvx2(Rar29Decoder::LzState& lz, BitCursor& cursor, TokenWriter& writer,
                                const u8* stop) {
    return parseTokensAt<Flat>(lz, cursor, writer, stop);
}

template <bool Flat>
u8 parseTokensPortable(Rar29Decoder::LzState& lz, BitCursor& cursor, TokenWriter& writer, const u8* stop) {
    return parseTokensAt<Flat>(lz, cursor, writer, stop);
}

u8 parseTokens(Rar29Decoder::LzState& lz, BitCursor& cursor, TokenWriter& writer, const u8* stop) {
    static const auto loops = cpuLevel() == CpuLevel::Portable
                                  ? std::array{parseTokensPortable<false>, parseTokensPortable<true>}
                                  : std::array{parseTokensAvx2<false>, parseTokensAvx2<true>};
    return loops[lz.flatLiterals.pays() ? 1 : 0](lz, cursor, writer, stop);
}

} // namespace
} // namespace rar29

void Rar29Decoder::reset() {
    m_next = Next::BlockHeader;
    m_lengths.fill(0);
    m_lz.recent = {};
    m_lz.lastLength = 0;
    m_ppmd.discard();
    m_escapeByte = 2;
    m_filters.reset();
}

void Rar29Decoder::decode(BitStream& input, TokenStream& tokens) {
    try {
        decodeBlocks(input, tokens);
    } catch (const Fault& failure) {
        m_next = Next::BlockHeader;
        m_ppmd.discard();
        if (failure.error().kind != ErrorKind::DataEndsEarly)
            throw;
        // If only the end marker is missing, the checksum decides.
        tokens.execute();
        const std::optional<u64> size = tokens.output().size();
        if (!size || tokens.output().position() < *size)
            throw;
    }
}

void Rar29Decoder::decodeBlocks(BitStream& input, TokenStream& tokens) {
    for (bool ended = false; !ended;) {
        if (m_next == Next::BlockHeader) {
            input.alignToByte();
            if (input.peek(1) != 0)
                readPpmdHeader(input);
            else
                readLzHeader(input);
        }
        ended = m_next == Next::LzSymbols ? decodeLz(input, tokens) : decodePpmd(tokens);
    }
    input.failIfOverrun();
}

void Rar29Decoder::readLzHeader(BitStream& input) {
    const bool keepLengths = input.read(2) != 0;
    if (!keepLengths)
        m_lengths.fill(0);
    m_lz.lowValue = m_lz.lowRepeatsLeft = 0;
    readCodeLengths([&]() -> BitCursor& { return input.cursor(); }, m_lengths);
    const Bytes lengths = m_lengths;
    m_lz.main.build(lengths.first(299), rar29::mainMeanings);
    m_lz.flatLiterals.build(m_lz.main);
    m_lz.distance.build(lengths.subspan(299, 60), rar29::distanceMeanings);
    m_lz.low.build(lengths.subspan(359, 17));
    m_lz.length.build(lengths.subspan(376), classic::reusedLengthMeanings);
    m_next = Next::LzSymbols;
}

bool Rar29Decoder::decodeLz(BitStream& input, TokenStream& tokens) {
    for (;;) {
        tokens.makeRoom();
        BitCursor& cursor = input.cursor();
        const u8* const stop = TokenStream::stopFor(cursor, input);
        const u8 stoppedBy = rar29::parseTokens(m_lz, cursor, tokens.writer(), stop);
        if (stoppedBy == rar29::FilterRecord) {
            tokens.execute();
            m_filters.read([&] { return input.read(8); }, tokens.output());
        } else if (stoppedBy == rar29::EndMarker) {
            const bool memberEnds = input.read(1) == 0;
            if (!memberEnds || input.read(1) != 0)
                m_next = Next::BlockHeader;
            return memberEnds;
        }
    }
}

void Rar29Decoder::readPpmdHeader(BitStream& input) {
    const u32 parameters = input.read(8);
    const bool newModel = (parameters & 0x20) != 0;
    const u64 memorySize = newModel ? (input.read(8) + 1) * MiB : 0;
    if ((parameters & 0x40) != 0)
        m_escapeByte = input.read(8);
    if (newModel) {
        const unsigned order = (parameters & 0x1F) + 1;
        if (order == 1)
            fail(ErrorKind::BadBlockHeader);
        m_ppmd.create(order <= 16 ? order : 16 + 3 * (order - 16), memorySize);
    }
    if (!m_ppmd.exists())
        fail(ErrorKind::BadBlockHeader);
    m_ppmd.startBlock(input);
    m_next = Next::PpmdSymbols;
}

bool Rar29Decoder::decodePpmd(TokenStream& tokens) {
    enum Command : u8 { EndBlock = 0, EndMember = 2, FilterRecord = 3, Copy = 4, RepeatByte = 5 };
    for (;;) {
        tokens.makeRoom();
        if (!m_ppmd.decodeLiterals(tokens.writer(), TokenStream::batchSize, m_escapeByte))
            continue;
        const u32 command = m_ppmd.decodeByte();
        if (command == EndBlock || command == EndMember) {
            m_next = Next::BlockHeader;
            return command == EndMember;
        }
        if (command == FilterRecord) {
            tokens.execute();
            m_filters.read([&] { return m_ppmd.decodeByte(); }, tokens.output());
        } else if (command == Copy) {
            u32 distance = 0;
            for (int i = 0; i < 3; ++i)
                distance = distance << 8 | m_ppmd.decodeByte();
            tokens.match(distance + 2, m_ppmd.decodeByte() + 32);
        } else if (command == RepeatByte) {
            tokens.match(1, m_ppmd.decodeByte() + 4);
        } else {
            tokens.literal(m_escapeByte);
        }
    }
}

} // namespace rarebit
