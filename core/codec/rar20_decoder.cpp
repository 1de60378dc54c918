#include "core/codec/rar20_decoder.h"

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

} // namespace
} // namespace rar20

void Rar20Decoder::decode(BitStream& input, TokenStream& tokens) {
    const u64 size = tokens.output().size().value_or(0);
    if (m_state.block == Block::None)
        readDescription(input);
    for (u64 produced = 0; produced < size;)
        produced +=
            m_state.block == Block::Lz ? decodeLzSymbol(input, tokens) : decodeAudioSymbol(input, tokens);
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
        m_main.build(lengths.first(298), rar20::mainMeanings);
        m_distance.build(lengths.subspan(298, 48), rar20::distanceMeanings);
        m_length.build(lengths.subspan(346, 28), classic::reusedLengthMeanings);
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
        const CodeSlot slot = lz ? m_main.find(cursor.bits) : m_audio[m_state.channel].find(cursor.bits);
        const u32 value = slot.take(cursor);
        if (lz ? slot.tag() == rar20::EndOfBlock : value == rar20::endOfAudioBlock)
            readDescription(input);
    } catch (const Failure& failure) {
        // These bytes may be cipher padding. If they mattered, the next member's checksum will say so.
        if (failure.category() != Category::Damage)
            throw;
    }
}

u32 Rar20Decoder::decodeLzSymbol(BitStream& input, TokenStream& tokens) {
    BitCursor& cursor = input.cursor();
    const CodeSlot slot = m_main.find(cursor.bits);
    const u32 value = slot.take(cursor);
    u32 distance = m_state.recent.newestFirst[0];
    u32& length = m_state.lastLength;
    switch (slot.tag()) {
    case rar20::Literal: tokens.literal(value); return 1;
    case rar20::EndOfBlock:
        readDescription(input);
        tokens.count();
        return 0;
    case rar20::Reuse:
        distance = m_state.recent.newestFirst[value];
        length = m_length.decode(cursor) + u32{distance > 0x100} + classic::lengthBonus(distance);
        break;
    case rar20::ShortMatch:
        distance = value;
        length = 2;
        break;
    case rar20::Match:
        distance = 1 + m_distance.decode(cursor);
        length = value + classic::lengthBonus(distance);
        break;
    default: break;
    }
    m_state.recent.push(distance);
    tokens.match(distance, length);
    return length;
}

u32 Rar20Decoder::decodeAudioSymbol(BitStream& input, TokenStream& tokens) {
    const u32 symbol = m_audio[m_state.channel].decode(input.cursor());
    if (symbol == rar20::endOfAudioBlock) {
        readDescription(input);
        tokens.count();
        return 0;
    }
    auto& [predictor, sampleCount] = m_state.channels[m_state.channel];
    predictor.shiftTerms(4);
    predictor.terms[4] = m_state.lastStep;
    const u8 sample = predictor.decode(static_cast<u8>(symbol));
    m_state.lastStep = predictor.step;
    if (++sampleCount % 32 == 0)
        predictor.adapt();
    m_state.channel = m_state.channel + 1 < m_state.channelCount ? m_state.channel + 1 : 0;
    tokens.literal(sample);
    return 1;
}

} // namespace rarebit
