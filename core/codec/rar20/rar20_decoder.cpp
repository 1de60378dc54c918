#include "core/codec/rar20/rar20_decoder.h"

#include "core/base/cpu.h"

namespace rarebit {
namespace rar20 {
namespace {

enum MainTag : u8 { Literal, Repeat, Reuse, ShortMatch, EndOfBlock, Match };
constexpr u32 endOfAudioBlock = 256;

constexpr auto mainMeanings = [] {
    std::array<SymbolMeaning, 298> table{};
    std::copy_n(plainSymbols.begin(), 256, table.begin());
    table[256].tag = Repeat;
    for (u32 rank = 0; rank < 4; ++rank)
        table[257 + rank] = {rank, 0, Reuse};
    for (u32 slot = 0; slot < classic::shortDistanceSlots; ++slot)
        table[261 + slot] = classic::shortDistanceMeaning(slot, ShortMatch);
    table[269].tag = EndOfBlock;
    for (u32 slot = 0; slot < classic::lengthSlots; ++slot)
        table[270 + slot] = classic::lengthMeaning(slot, 3, Match);
    return table;
}();

constexpr auto distanceMeanings = [] {
    std::array<SymbolMeaning, 48> table{};
    for (u32 slot = 0; slot < table.size(); ++slot)
        table[slot] = classic::distanceMeaning(slot);
    return table;
}();

void readLengths(BitStream& input, MutableBytes lengths) {
    std::array<u8, 19> descriptionLengths{};
    for (u8& length : descriptionLengths)
        length = static_cast<u8>(input.read(4));
    PrefixCode<7, 19> description;
    description.build(descriptionLengths);

    for (size_t i = 0; i < lengths.size();) {
        const u32 symbol = description.decode(input.cursor());
        if (symbol < 16) {
            lengths[i] = (lengths[i] + symbol) & 15;
            ++i;
            continue;
        }
        if (symbol == 16 && i == 0)
            fail(ErrorKind::BadCode);
        const size_t run = symbol == 18 ? 11 + input.read(7) : 3 + input.read(symbol - 14);
        const size_t count = std::min(run, lengths.size() - i);
        std::memset(&lengths[i], symbol == 16 ? lengths[i - 1] : 0, count);
        i += count;
    }
}

/// Parses one token or more, while the cursor is before `stop` and bytes are left. True at the block's end.
[[gnu::always_inline]] inline bool parseTokensAt(Rar20Decoder::LzState& lz, BitCursor& sharedCursor,
                                                 TokenWriter& sharedWriter, const u8* stop, i64& sharedLeft) {
    static_assert(15 + 5 + 15 + 16 <= BitCursor::bitsAfterRefill, "the longest token takes one refill");
    // Margins: stopFor() keeps input and batch from running out, so the loop checks neither. Bits: a length's
    // word takes 15 + 5, a distance's 15 + 16, and the look-up after them 10.
    static_assert(15 + 5 + 15 + 16 + 10 <= 64, "and leaves enough of its 64 real bits for the next look-up");
    BitCursor cursor = sharedCursor;
    TokenWriter writer = sharedWriter;
    i64 left = sharedLeft;
    auto [d0, d1, d2, d3] = lz.recent.newestFirst;
    u32 length = lz.lastLength;
    bool blockEnds = false;
    do {
        CodeSlot slot = lz.main.peek(cursor.bits);
        cursor.refill();
        if (slot.width() == 0) [[unlikely]]
            slot = lz.main.find(cursor.bits);
        const u32 value = slot.take(cursor);
        if (slot.tag() == Literal) {
            writer.literal(value);
            --left;
            continue;
        }
        u32 distance = d0;
        if (slot.tag() == Match) [[likely]] {
            distance = 1 + lz.distance.decode(cursor);
            length = value + classic::lengthBonus(distance);
        } else if (slot.tag() == ShortMatch) {
            distance = value;
            length = 2;
        } else if (slot.tag() == Reuse) {
            distance = std::array{d0, d1, d2, d3}[value];
            length = lz.length.decode(cursor) + u32{distance > 0x100} + classic::lengthBonus(distance);
        } else if (slot.tag() == EndOfBlock) {
            blockEnds = true;
            break;
        }
        // Unlike later versions, it takes a reused distance for a new one too.
        d3 = d2;
        d2 = d1;
        d1 = d0;
        d0 = distance;
        writer.match(distance, length);
        left -= length;
    } while (cursor.next < stop && left > 0);
    sharedCursor = cursor;
    sharedWriter = writer;
    sharedLeft = left;
    lz.recent.newestFirst = {d0, d1, d2, d3};
    lz.lastLength = length;
    return blockEnds;
}

RAREBIT_AVX2 bool parseTokensAvx2(Rar20Decoder::LzState& lz, BitCursor& cursor, TokenWriter& writer,
                                  const u8* stop, i64& left) {
    return parseTokensAt(lz, cursor, writer, stop, left);
}

bool parseTokensPortable(Rar20Decoder::LzState& lz, BitCursor& cursor, TokenWriter& writer, const u8* stop,
                         i64& left) {
    return parseTokensAt(lz, cursor, writer, stop, left);
}

} // namespace
} // namespace rar20

void Rar20Decoder::reset() {
    m_state = {};
    m_lz.recent = {};
    m_lz.lastLength = 0;
}

void Rar20Decoder::decode(BitStream& input, TokenStream& tokens) {
    auto left =
        static_cast<i64>(std::min<u64>(tokens.output().size().value_or(0), std::numeric_limits<i64>::max()));
    if (m_state.block == Block::None)
        readDescription(input);
    while (left > 0) {
        tokens.makeRoom();
        if (m_state.block == Block::Lz ? decodeLz(input, tokens, left) : decodeAudio(input, tokens, left))
            readDescription(input);
    }
    input.failIfOverrun();
    readTrailingDescription(input);
}

void Rar20Decoder::readDescription(BitStream& input) {
    m_state.block = Block::None;
    const bool audio = input.read(1) != 0;
    if (input.read(1) == 0)
        m_state.lengths.fill(0);
    const MutableBytes lengths = m_state.lengths;
    if (audio) {
        m_state.channelCount = input.read(2) + 1;
        if (m_state.channel >= m_state.channelCount)
            m_state.channel = 0;
        rar20::readLengths(input, lengths.first(size_t{257} * m_state.channelCount));
        for (size_t channel = 0; channel < m_state.channelCount; ++channel)
            m_audio[channel].build(lengths.subspan(257 * channel, 257));
    } else {
        rar20::readLengths(input, lengths.first(374));
        m_lz.main.build(lengths.first(298), rar20::mainMeanings);
        m_lz.distance.build(lengths.subspan(298, 48), rar20::distanceMeanings);
        m_lz.length.build(lengths.subspan(346, 28), classic::reusedLengthMeanings);
    }
    m_state.block = audio ? Block::Audio : Block::Lz;
}

/// The tables for the next solid member may sit behind this member's last symbol.
void Rar20Decoder::readTrailingDescription(BitStream& input) {
    if (input.bytesLeft() < 5)
        return;
    try {
        BitCursor& cursor = input.cursor();
        const bool lz = m_state.block == Block::Lz;
        const CodeSlot slot = lz ? m_lz.main.find(cursor.bits) : m_audio[m_state.channel].find(cursor.bits);
        const u32 value = slot.take(cursor);
        if (lz ? slot.tag() == rar20::EndOfBlock : value == rar20::endOfAudioBlock)
            readDescription(input);
    } catch (const Fault& failure) {
        // These bytes may be cipher padding. If they mattered, the next member's checksum will say so.
        if (failure.category() != Category::Damage)
            throw;
    }
}

bool Rar20Decoder::decodeLz(BitStream& input, TokenStream& tokens, i64& bytesLeft) {
    static const auto parseTokens =
        cpuLevel() == CpuLevel::Portable ? rar20::parseTokensPortable : rar20::parseTokensAvx2;
    BitCursor& cursor = input.cursor();
    return parseTokens(m_lz, cursor, tokens.writer(), TokenStream::stopFor(cursor, input), bytesLeft);
}

bool Rar20Decoder::decodeAudio(BitStream& input, TokenStream& tokens, i64& bytesLeft) {
    for (size_t count = 0; count < TokenStream::batchSize && bytesLeft > 0; ++count, --bytesLeft) {
        const u32 symbol = m_audio[m_state.channel].decode(input.cursor());
        if (symbol == rar20::endOfAudioBlock)
            return true;
        auto& [predictor, sampleCount] = m_state.channels[m_state.channel];
        predictor.shiftTerms(4);
        predictor.terms[4] = m_state.lastStep;
        tokens.writer().literal(predictor.decode(static_cast<u8>(symbol)));
        m_state.lastStep = predictor.step;
        if (++sampleCount % 32 == 0)
            predictor.adapt();
        m_state.channel = m_state.channel + 1 < m_state.channelCount ? m_state.channel + 1 : 0;
    }
    return false;
}

} // namespace rarebit
