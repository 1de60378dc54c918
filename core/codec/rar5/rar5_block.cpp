#include "core/codec/rar5/rar5_block.h"

#include "core/base/cpu.h"
#include "core/codec/bits/code_lengths.h"

namespace rarebit {
namespace rar5 {
namespace {

enum MainTag : u8 { Literal, Match, Reuse, Repeat, DeclareFilter };
/// The first two are how far the slot's value is shifted to make room for the low code.
enum DistanceTag : u8 { Near = 0, WithLowCode = 4, Far = 5 };

constexpr SymbolMeaning lengthMeaning(u32 slot, u8 tag) {
    if (slot < 8)
        return {slot + 2, 0, tag};
    const u32 extra = slot / 4 - 1;
    return {2 + ((4 + slot % 4) << extra), static_cast<u8>(extra), tag};
}

constexpr auto mainMeanings = [] {
    std::array<SymbolMeaning, 306> table{};
    std::copy_n(plainSymbols.begin(), 256, table.begin());
    table[256].tag = DeclareFilter;
    table[257].tag = Repeat;
    for (u32 rank = 0; rank < 4; ++rank)
        table[258 + rank] = {rank, 0, Reuse};
    for (u32 slot = 0; slot < 44; ++slot)
        table[262 + slot] = lengthMeaning(slot, Match);
    return table;
}();

constexpr auto lengthMeanings = [] {
    std::array<SymbolMeaning, 44> table{};
    for (u32 slot = 0; slot < table.size(); ++slot)
        table[slot] = lengthMeaning(slot, 0);
    return table;
}();

/// Values are one less than the distance. Slots that may not fit a Token stand for their own number.
constexpr auto distanceMeanings = [] {
    std::array<SymbolMeaning, 80> table{};
    for (u32 slot = 0; slot < table.size(); ++slot) {
        const u32 extra = slot < 4 ? 0 : slot / 2 - 1;
        if (slot < 4 || slot >= 62)
            table[slot] = {slot, 0, slot < 4 ? Near : Far};
        else if (extra < 4)
            table[slot] = {(2 + slot % 2) << extra, static_cast<u8>(extra), Near};
        else
            table[slot] = {(2 + slot % 2) << (extra - 4), static_cast<u8>(extra - 4), WithLowCode};
    }
    return table;
}();

[[gnu::always_inline]] inline u32 lengthBonus(u32 distance) {
    return u32{distance > 0x100} + u32{distance > 0x2000} + u32{distance > 0x40000};
}

/// A word too long for the table may leave too few bits for the next look-up, and so refills.
[[gnu::always_inline]] inline u32 takeLowBits(const Rar5Codes& codes, BitCursor& cursor) {
    const CodeSlot slot = codes.low.peek(cursor.bits);
    if (slot.width() != 0) [[likely]]
        return slot.take(cursor);
    const u32 bits = codes.low.decode(cursor);
    cursor.refill();
    return bits;
}

struct ParseState {
    BitCursor cursor;
    TokenWriter writer;
    RecentMatches<u32> recent;
};

/// Parses one token or more, while the cursor is before `stop`. Returns false, with the cursor at its
/// start, at a token that is rare enough to be left to the caller: a filter or a far match.
template <bool Flat>
[[gnu::always_inline]] inline bool parseCommonTokensAt(const Rar5Codes& codes, ParseState& shared,
                                                       const u8* stop) {
    // Margins: parseBatch() chooses `stop` so that the batch cannot fill, and the payload is padded for the
    // last token. Bits: a length takes 15 + 9 of the first refill. Of the second, a distance that is not Far
    // takes 15 + 25, and its low code 15.
    static_assert(15 + 25 + 15 <= BitCursor::bitsAfterRefill, "a distance takes one refill");
    BitCursor cursor = shared.cursor;
    TokenWriter writer = shared.writer;
    auto [d0, d1, d2, d3] = shared.recent.distances;
    u32 length = shared.recent.length;
    bool common = true;
    cursor.refill();
    do {
        // A refill leaves 64 real bits, of which a token's last step uses too few to spoil this look-up.
        CodeSlot slot = codes.main.peek(cursor.bits);
        cursor.refill();
        if (slot.width() == 0) [[unlikely]]
            slot = codes.main.find(cursor.bits);
        if (slot.tag() == Literal) {
            writer.literal(slot.take(cursor));
            if constexpr (Flat)
                codes.flatLiterals.takeRun(codes.main, cursor, writer, stop);
            continue;
        }
        if (slot.tag() == Match) [[likely]] {
            const u64 bitsAfterLength = cursor.bits << slot.width();
            const CodeSlot distanceSlot = codes.distance.find(bitsAfterLength);
            if (distanceSlot.tag() == Far) [[unlikely]] {
                common = false;
                break;
            }
            length = slot.take(cursor);
            cursor.refill();
            u32 distance = distanceSlot.take(cursor);
            if (distanceSlot.tag() == WithLowCode) [[likely]]
                distance = (distance << 4) + takeLowBits(codes, cursor);
            d3 = d2;
            d2 = d1;
            d1 = d0;
            d0 = distance + 1;
            length += lengthBonus(d0);
        } else if (slot.tag() == Reuse) {
            const u32 rank = slot.take(cursor);
            const u32 distance = std::array{d0, d1, d2, d3}[rank];
            d3 = rank >= 3 ? d2 : d3;
            d2 = rank >= 2 ? d1 : d2;
            d1 = rank >= 1 ? d0 : d1;
            d0 = distance;
            length = codes.length.decode(cursor);
        } else if (slot.tag() == Repeat) {
            slot.take(cursor);
        } else {
            common = false;
            break;
        }
        writer.match(d0, length);
    } while (cursor.next < stop);
    shared = {cursor, writer, {{d0, d1, d2, d3}, length}};
    return common;
}

template <bool Flat>
RAREBIT_AVX2 bool parseCommonTokensAvx2(const Rar5Codes& codes, ParseState& state, const u8* stop) {
    return parseCommonTokensAt<Flat>(codes, state, stop);
}

template <bool Flat>
bool parseCommonTokensPortable(const Rar5Codes& codes, ParseState& state, const u8* stop) {
    return parseCommonTokensAt<Flat>(codes, state, stop);
}

bool parseCommonTokens(const Rar5Codes& codes, ParseState& state, const u8* stop) {
    static const auto loops =
        cpuLevel() == CpuLevel::Portable
            ? std::array{parseCommonTokensPortable<false>, parseCommonTokensPortable<true>}
            : std::array{parseCommonTokensAvx2<false>, parseCommonTokensAvx2<true>};
    return loops[codes.flatLiterals.pays() ? 1 : 0](codes, state, stop);
}

u32 readFilterNumber(BitCursor& cursor) {
    const u64 byteCount = cursor.read(2) + 1;
    u32 number = 0;
    for (u64 i = 0; i < byteCount; ++i)
        number |= static_cast<u32>(cursor.read(8)) << (8 * i);
    return number;
}

Filter readFilter(BitCursor& cursor) {
    Filter filter{.rar5 = true};
    filter.start = readFilterNumber(cursor);
    filter.length = readFilterNumber(cursor);
    const u64 type = cursor.read(3);
    if (type > 3)
        fail(ErrorKind::BadFilter);
    filter.kind =
        std::array{FilterKind::Delta, FilterKind::X86Call, FilterKind::X86CallJump, FilterKind::Arm}[type];
    if (filter.kind == FilterKind::Delta)
        filter.channels = static_cast<u32>(cursor.read(5)) + 1;
    return filter;
}

} // namespace
} // namespace rar5

Rar5Codes::Rar5Codes(Bytes payload, bool wideDistances) : m_wideDistances(wideDistances) {
    auto* const copied =
        std::copy_n(payload.data(), std::min(payload.size(), longestDescription), m_description.data());
    std::fill(copied, m_description.data() + m_description.size(), u8{0});
}

void Rar5Codes::ensureBuilt() {
    const std::lock_guard lock(m_mutex);
    if (!m_built)
        build();
    m_built = true;
}

void Rar5Codes::build() {
    const size_t distanceSlots = m_wideDistances ? 80 : 64;
    std::array<u8, 306 + 80 + 16 + 44> storage{};
    const MutableBytes lengths(storage.data(), 306 + distanceSlots + 16 + 44);
    BitCursor cursor{.next = m_description.data()};
    readCodeLengths(
        [&]() -> BitCursor& {
            cursor.refill();
            return cursor;
        },
        lengths);
    m_descriptionBits = static_cast<u64>(cursor.positionFrom(m_description.data()));
    main.build(lengths.first(306), rar5::mainMeanings);
    flatLiterals.build(main);
    distance.build(lengths.subspan(306, distanceSlots), rar5::distanceMeanings);
    low.build(lengths.subspan(306 + distanceSlots, 16));
    length.build(lengths.last(44), rar5::lengthMeanings);
}

Bytes Rar5Block::loadPayload(size_t payloadSize, unsigned bitsInLastByte,
                             const std::function<void(MutableBytes)>& read) {
    constexpr size_t usualSize = 64 * KiB;
    // One giant block must not leave its memory behind in every block object that ever held one.
    if (m_payload.size() > 1 * MiB)
        m_payload = std::vector<u8>();
    const auto growTo = [&](size_t size) {
        m_payload.resize(std::max(m_payload.size(), size + BitCursor::padding));
    };
    for (size_t done = 0; done < payloadSize;) {
        const size_t end = std::min(payloadSize, std::max(2 * done, usualSize));
        growTo(end);
        read({&m_payload[done], end - done});
        done = end;
    }
    growTo(payloadSize);
    std::memset(&m_payload[payloadSize], 0, BitCursor::padding);
    m_payloadSize = payloadSize;
    m_position = 0;
    m_endPosition = payloadSize == 0 ? 0 : static_cast<i64>(8 * (payloadSize - 1) + bitsInLastByte);
    failure = nullptr;
    return {m_payload.data(), payloadSize};
}

void Rar5Block::setCodes(std::shared_ptr<Rar5Codes> codes, bool describedHere) {
    m_codes = std::move(codes);
    m_startsWithCodes = describedHere;
}

void Rar5Block::run() noexcept {
    constexpr u32 inherited = Token::firstIndirect;
    recent = {{inherited, inherited + 1, inherited + 2, inherited + 3}, 0};
    filters.clear();
    TokenWriter writer(batch);
    try {
        batch.indirectDistances.resize(4);
        if (!failure)
            parseBatch(writer);
    } catch (...) {
        failure = std::current_exception();
    }
    writer.closeRun();
    tokenCount = writer.tokenCount(batch);
}

void Rar5Block::parseBatch(TokenWriter& writer) {
    constexpr size_t leastRoom = 256;

    if (!m_codes)
        return; // A member without data.
    m_codes->ensureBuilt();
    if (std::exchange(m_startsWithCodes, false))
        m_position = static_cast<i64>(m_codes->descriptionBits());
    if (m_position > m_endPosition)
        fail(ErrorKind::DataEndsEarly);

    const u8* const payload = m_payload.data();
    BitCursor cursor{.next = payload + m_position / 8};
    cursor.read(static_cast<unsigned>(m_position % 8));
    while (m_position < m_endPosition && writer.room(batch) >= leastRoom && filters.size() < leastRoom) {
        // A token takes at least one bit, and the position never lies ahead of cursor.next. So up to
        // `stop` the batch cannot overflow and the block cannot end; beyond it we go token by token.
        const i64 safeBits = std::min(m_endPosition, m_position + static_cast<i64>(writer.room(batch)) - 1);
        rar5::ParseState state{cursor, writer, recent};
        const bool common = rar5::parseCommonTokens(*m_codes, state, payload + safeBits / 8);
        cursor = state.cursor;
        writer = state.writer;
        recent = state.recent;
        if (!common)
            parseRareToken(cursor, writer);
        m_position = cursor.positionFrom(payload);
    }
    if (m_position > m_endPosition)
        fail(ErrorKind::DataEndsEarly);
}

void Rar5Block::parseRareToken(BitCursor& cursor, TokenWriter& writer) {
    cursor.refill();
    const CodeSlot slot = m_codes->main.find(cursor.bits);
    const u32 length = slot.take(cursor);
    if (slot.tag() == rar5::DeclareFilter) {
        writer.closeRun();
        filters.push_back({writer.tokenCount(batch), rar5::readFilter(cursor)});
        return;
    }
    const u32 distance = parseFarDistance(cursor, m_codes->distance.decode(cursor));
    std::shift_right(recent.distances.begin(), recent.distances.end(), 1);
    recent.distances[0] = distance;
    recent.length = length + rar5::lengthBonus(distance);
    writer.match(distance, recent.length);
}

u32 Rar5Block::parseFarDistance(BitCursor& cursor, unsigned slot) {
    static_assert(TokenBatch::tokenCapacity + 4 <= ~u32{0} - Token::firstIndirect);
    const unsigned extra = slot / 2 - 1;
    const u64 high = cursor.read(extra - 4);
    cursor.refill();
    batch.indirectDistances.push_back(1 + (u64{2 + slot % 2} << extra) + (high << 4) +
                                      m_codes->low.decode(cursor));
    return Token::firstIndirect + static_cast<u32>(batch.indirectDistances.size() - 1);
}

} // namespace rarebit
