#include "core/codec/rar15/rar15_decoder.h"

#include <numeric>

namespace rarebit {
namespace rar15 {
namespace {

/// Each family goes from steep, for small values, to flat.
enum FixedCode : u8 { LengthA, LengthB, Rank0, Rank1, Rank2, Rank3, Rank4 };

// The averages from which the next flatter code is used.
constexpr std::array<u32, 4> literalRankSteps{0x0E00, 0x3600, 0x5E00, 0x7600};
constexpr std::array<u32, 2> farRankSteps{0x0700, 0x2900};
constexpr u32 farLengthForCodeA = 64; ///< Below it, lengths are unary.
constexpr u32 farLengthForCodeB = 122;
constexpr u32 nearLengthForLongerMatches = 37;

constexpr u32 streakForRunMode = 16;
/// Selectors up to `LastNear` are a length; `FirstRecent` to 13 are a recent distance.
enum Selector : u8 { LastNear = 8, LastMatchAgain, FirstRecent, VeryFar = 14 };

template <size_t Count> size_t rankCodeFor(u32 average, const std::array<u32, Count>& steps) {
    size_t code = Rank0;
#pragma GCC unroll 4
    for (const u32 step : steps)
        code += size_t{average >= step};
    return code;
}

std::vector<PrefixCode<9, 257>> buildFixedCodes() {
    // How many values have words of 2, 3, ... 12 bits.
    constexpr std::array<std::array<u8, 11>, 7> counts{{{2, 1, 2, 2, 4, 5, 4, 4, 8, 0, 224},
                                                        {0, 5, 2, 2, 4, 5, 4, 4, 8, 2, 220},
                                                        {0, 0, 8, 8, 8, 9, 0, 0, 0, 0, 224},
                                                        {0, 0, 0, 4, 40, 16, 16, 4, 0, 47, 130},
                                                        {0, 0, 0, 2, 5, 46, 64, 116, 24, 0, 0},
                                                        {0, 0, 0, 0, 2, 14, 202, 33, 6, 0, 0},
                                                        {0, 0, 0, 0, 0, 0, 255, 2, 0, 0, 0}}};
    std::vector<PrefixCode<9, 257>> built(counts.size());
    for (size_t i = 0; i < counts.size(); ++i) {
        std::vector<u8> lengths;
        for (size_t column = 0; column < counts[i].size(); ++column)
            lengths.insert(lengths.end(), counts[i][column], static_cast<u8>(column + 2));
        built[i].build(lengths);
    }
    return built;
}

[[gnu::always_inline]] inline u32 readFixed(BitStream& input, size_t code) {
    static const auto codes = buildFixedCodes();
    return codes[code].decode(input.cursor());
}

/// Adds to an average that forgets one part in 2^shift each time.
void addToAverage(u32& average, u32 value, unsigned shift) {
    average += value;
    average -= average >> shift;
}

void favour(u32& score, u32& rival) {
    score += 16;
    if (score > 255) {
        score = 0x90;
        rival /= 2;
    }
}

} // namespace
} // namespace rar15

Rar15Decoder::CountedList::CountedList(bool descending, u8 ceiling, bool rescaled) : m_ceiling(ceiling) {
    for (u32 i = 0; i < m_items.size(); ++i)
        m_items[i].value = static_cast<u8>(descending ? 256 - i : i);
    if (rescaled)
        rescale();
}

void Rar15Decoder::CountedList::rescale() {
    for (size_t i = 0; i < m_items.size(); ++i)
        m_items[i].count = static_cast<u8>(7 - i / 32);
    m_nextPlace = {224, 192, 160, 128, 96, 64, 32};
}

[[gnu::always_inline]] inline u8 Rar15Decoder::CountedList::take(u32 rank) {
    if (m_items[rank].count == m_ceiling)
        rescale();
    const Item item = m_items[rank];
    const u8 place = m_nextPlace[item.count]++;
    m_items[rank] = m_items[place];
    // In one store, which the next load of the item need not wait for.
    m_items[place] = std::bit_cast<Item>(static_cast<u16>(std::bit_cast<u16>(item) + 0x100));
    return item.value;
}

Rar15Decoder::State::State() {
    std::iota(nearDistances.begin(), nearDistances.end(), u8{0});
}

void Rar15Decoder::decode(BitStream& input, TokenStream& tokens) {
    m_input = &input;
    m_tokens = &tokens;
    m_produced = 0;
    m_controlBitsLeft = m_repeats = 0;
    m_runMode = false;
    for (const u64 size = tokens.output().size().value_or(0); m_produced < size;) {
        const bool matchesLead = m_state.matchScore > m_state.literalScore;
        if (m_runMode)
            decodeRunToken();
        else if (const bool leader = nextControlBit(); !leader && !nextControlBit())
            decodeShortMatch();
        else if (leader == matchesLead)
            decodeLongMatch();
        else
            decodeLiteral();
    }
    input.failIfOverrun();
}

bool Rar15Decoder::nextControlBit() {
    if (m_controlBitsLeft == 0) {
        const u32 rank = rar15::readFixed(*m_input, rar15::Rank2);
        if (rank > 255)
            fail(ErrorKind::BadCode);
        m_controlByte = m_state.controls.take(rank);
        m_controlBitsLeft = 8;
    }
    return ((m_controlByte >> --m_controlBitsLeft) & 1) != 0;
}

void Rar15Decoder::copy(u32 distance, u32 length) {
    m_produced += length;
    m_tokens->match(distance, length);
}

void Rar15Decoder::recordAndCopy(u32 distance, u32 length) {
    m_state.recent.push(distance);
    copy(m_state.lastDistance = distance, m_state.lastLength = length);
}

[[gnu::always_inline]] inline u32 Rar15Decoder::readLiteralRank() {
    return rar15::readFixed(*m_input, rar15::rankCodeFor(m_state.literalRank, rar15::literalRankSteps));
}

[[gnu::always_inline]] inline void Rar15Decoder::emitRank(u32 rank) {
    rar15::addToAverage(m_state.literalRank, rank, 8);
    rar15::favour(m_state.literalScore, m_state.matchScore);
    ++m_produced;
    m_tokens->literal(m_state.literals.take(rank));
}

void Rar15Decoder::decodeLiteral() {
    const u32 rank = readLiteralRank() % 256;
    m_runMode = m_state.literalStreak >= rar15::streakForRunMode && m_controlBitsLeft == 0;
    ++m_state.literalStreak;
    emitRank(rank);
}

[[gnu::always_inline]] inline void Rar15Decoder::decodeRunToken() {
    if (const u32 value = readLiteralRank(); value != 0) {
        emitRank(value - 1);
    } else if (m_input->read(1) != 0) {
        m_runMode = false;
        m_state.literalStreak = 0;
    } else {
        const u32 length = 3 + m_input->read(1);
        const u32 high = rar15::readFixed(*m_input, rar15::Rank2);
        copy(32 * high + m_input->read(5), length);
    }
}

u32 Rar15Decoder::readFarLength() {
    if (m_state.farLength >= rar15::farLengthForCodeA)
        return rar15::readFixed(*m_input, m_state.farLength >= rar15::farLengthForCodeB ? rar15::LengthB
                                                                                        : rar15::LengthA);
    const auto zeros = static_cast<u32>(std::countl_zero(static_cast<u8>(m_input->peek(8))));
    if (zeros == 8)
        return m_input->read(16);
    m_input->read(zeros + 1);
    return zeros;
}

void Rar15Decoder::decodeLongMatch() {
    State& state = m_state;
    state.literalStreak = 0;
    rar15::favour(state.matchScore, state.literalScore);
    // Data that compresses badly has use for short matches from further back.
    const bool raiseFarLimit = state.minimalRate > 0xB0 ||
                               (state.literalRank >= 0x2A00 && state.farLength < rar15::farLengthForCodeA);

    const u32 lengthValue = readFarLength();
    rar15::addToAverage(state.farLength, lengthValue, 5);
    const u32 rank = rar15::readFixed(*m_input, rar15::rankCodeFor(state.farRank, rar15::farRankSteps));
    rar15::addToAverage(state.farRank, rank, 8);
    const u32 distance = 128U * state.farDistances.take(rank % 256) + m_input->read(7);

    if (lengthValue == 0 && distance <= state.farLimit)
        rar15::addToAverage(state.minimalRate, 1, 8);
    else if (lengthValue != 1 && lengthValue != 4 && state.minimalRate > 0)
        --state.minimalRate;
    // Up to distance 256, short matches cover the first eight lengths.
    const u32 length = lengthValue + 3 + u32{distance >= state.farLimit} + 8 * u32{distance <= 256};
    state.farLimit = raiseFarLimit ? highFarLimit : lowFarLimit;
    recordAndCopy(distance, length);
}

u32 Rar15Decoder::readSelector() {
    struct Word {
        u8 bits;
        u8 length;
    };
    using Words = std::array<Word, 14>;
    static constexpr Words forShortMatches{{{0b0, 1},
                                            {0b101, 3},
                                            {0b1101, 4},
                                            {0b1110, 4},
                                            {0b11110, 5},
                                            {0b111110, 6},
                                            {0b1111110, 7},
                                            {0b11111110, 8},
                                            {0b11111111, 8},
                                            {0b1100, 4},
                                            {0b1000, 4},
                                            {0b10010, 5},
                                            {0b100110, 6},
                                            {0b100111, 6}}};
    static constexpr Words forLongerMatches{{{0b00, 2},
                                             {0b010, 3},
                                             {0b011, 3},
                                             {0b101, 3},
                                             {0b1101, 4},
                                             {0b1110, 4},
                                             {0b11110, 5},
                                             {0b111110, 6},
                                             {0b111111, 6},
                                             {0b1100, 4},
                                             {0b1000, 4},
                                             {0b10010, 5},
                                             {0b100110, 6},
                                             {0b100111, 6}}};

    const Words& words =
        m_state.nearLength < rar15::nearLengthForLongerMatches ? forShortMatches : forLongerMatches;
    const u32 upcoming = m_input->peek(8);
    // Both codes are complete, so the last word needs no test.
    u32 selector = 0;
    while (selector + 1 < words.size() && upcoming >> (8 - words[selector].length) != words[selector].bits)
        ++selector;
    // The wide variant splits the word 101 in two, to make room for selector 14.
    const bool split = m_input->read(words[selector].length) == 0b101 && m_state.wideSelectors;
    return split && m_input->read(1) != 0 ? u32{rar15::VeryFar} : selector;
}

void Rar15Decoder::decodeShortMatch() {
    State& state = m_state;
    state.literalStreak = 0;
    if (m_repeats == 2) { // After two repeats, one bit is enough for a third.
        if (m_input->read(1) != 0) {
            copy(state.lastDistance, state.lastLength);
            return;
        }
        m_repeats = 0;
    }
    const u32 selector = readSelector();
    m_repeats = selector == rar15::LastMatchAgain ? m_repeats + 1 : 0;

    if (selector <= rar15::LastNear) {
        rar15::addToAverage(state.nearLength, selector, 4);
        const u32 rank = rar15::readFixed(*m_input, rar15::Rank2) % 256;
        const u32 distance = state.nearDistances[rank] + 1U;
        if (rank > 0)
            std::swap(state.nearDistances[rank], state.nearDistances[rank - 1]);
        recordAndCopy(distance, selector + 2);
    } else if (selector == rar15::LastMatchAgain) {
        copy(state.lastDistance, state.lastLength);
    } else if (selector == rar15::VeryFar) {
        state.lastLength = rar15::readFixed(*m_input, rar15::LengthB) + 5;
        state.lastDistance = 0x8000 + m_input->read(15);
        copy(state.lastDistance, state.lastLength);
    } else if (const u32 value = rar15::readFixed(*m_input, rar15::LengthA);
               selector == rar15::FirstRecent && value == 255) {
        state.wideSelectors = !state.wideSelectors;
        m_tokens->count();
    } else {
        const u32 distance = state.recent.newestFirst[selector - rar15::FirstRecent];
        recordAndCopy(distance, value + 2 + u32{distance > 256} + u32{distance >= state.farLimit});
    }
}

} // namespace rarebit
