#include "core/search/text_finder.h"

#include "core/base/cpu.h"
#include "core/search/byte_vectors.h"
#include "core/text/chance_utf16.h"
#include "core/text/text_encoding.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <numeric>

namespace rarebit {
namespace {

/// Each spelling takes a pass over the block, which therefore must stay in the first-level cache.
constexpr size_t searchBlockSize = 16 * KiB;
constexpr size_t contextSize = 1 * KiB;
constexpr size_t convincingSize = 4;

struct Census {
    ByteKinds kinds;
    u64 lineFeeds = 0;
};

template <typename Vector> Census takeCensus(Bytes data) {
    constexpr size_t mostPerLane = 255;
    Census census;
    Vector all{};
    Vector least = ~Vector{};
    while (data.size() >= sizeof(Vector)) {
        const size_t count = std::min(data.size() / sizeof(Vector), mostPerLane);
        Vector lineFeeds{};
#pragma GCC unroll 4
        for (size_t index = 0; index < count; ++index) {
            Vector bytes;
            loadVector(bytes, data.data() + index * sizeof(Vector));
            all |= bytes;
            least = bytes < least ? bytes : least;
            lineFeeds -= Vector(bytes == '\n');
        }
        const auto lanes = std::bit_cast<std::array<u8, sizeof(Vector)>>(lineFeeds);
        census.lineFeeds += std::accumulate(lanes.begin(), lanes.end(), 0U);
        data = data.subspan(count * sizeof(Vector));
    }
    census.kinds = {(foldedLanes(all) & 0x8080'8080'8080'8080) != 0, foldedLanes(Vector(least < '\t')) != 0};
    for (const u8 byte : data) {
        census.kinds = {census.kinds.high || byte >= 0x80, census.kinds.low || byte < '\t'};
        census.lineFeeds += byte == '\n' ? 1 : 0;
    }
    return census;
}

RAREBIT_AVX2 Census takeCensusAvx2(Bytes data) {
    return takeCensus<ByteVector32>(data);
}

/// In UTF-16 the byte of a line feed is also half of many letters.
Census censusOf(std::string_view text, std::string_view markedEncoding) {
    const Bytes data = asBytes(text);
    Census census = cpuLevel() == CpuLevel::Portable ? takeCensus<ByteVector16>(data) : takeCensusAvx2(data);
    if (!markedEncoding.empty()) {
        const u16 lineFeed = markedEncoding == utf16Big ? 0x0A00 : 0x000A;
        census.lineFeeds = 0;
        for (size_t at = 0; at + 1 < data.size(); at += 2)
            census.lineFeeds += load<u16>(&data[at]) == lineFeed ? 1 : 0;
    }
    return census;
}

bool holdsEncoding(const Spelling& spelling, std::string_view encoding) {
    return std::ranges::find(spelling.encodings, encoding) != spelling.encodings.end();
}

bool isMisaligned(const Spelling& spelling, size_t place) {
    return place % 2 != 0 && isUtf16(spelling.encodings.front());
}

bool endsLine(char byte) {
    return static_cast<u8>(byte) < 0x20 && byte != '\t';
}

} // namespace

TextFinder::TextFinder(const TextQuery& query) : m_query(query), m_spellings(Spelling::allOf(query)) {
    for (const Spelling& spelling : m_spellings)
        m_lookahead = std::max(m_lookahead, spelling.longestSize() + contextSize);
    m_buffer.resize(contextSize + searchBlockSize + m_lookahead + Spelling::overread);
}

void TextFinder::start() {
    m_blockStart = m_filled = 0;
    m_blockOffset = m_linesBefore = 0;
    m_detected.reset();
    m_hit.reset();
}

void TextFinder::write(Bytes data) {
    while (!data.empty() && !m_hit) {
        const size_t full = m_blockStart + searchBlockSize + m_lookahead;
        const size_t taken = std::min(data.size(), full - m_filled);
        std::memcpy(&m_buffer[m_filled], data.data(), taken);
        data = data.subspan(taken);
        m_filled += taken;
        if (m_filled < full)
            return;
        searchBlock(searchBlockSize);
        m_blockStart = contextSize;
        m_filled = contextSize + m_lookahead;
        std::memmove(m_buffer.data(), &m_buffer[full - m_filled], m_filled);
        m_blockOffset += searchBlockSize;
    }
}

std::optional<TextHit> TextFinder::finish() {
    if (!m_hit)
        searchBlock(m_filled - m_blockStart);
    return m_hit;
}

std::string_view TextFinder::buffered(size_t from, size_t to) const {
    return asText(Bytes(m_buffer).first(std::min(to, m_filled))).substr(from);
}

void TextFinder::searchBlock(size_t size) {
    if (m_blockOffset == 0)
        m_markedEncoding = markedUtf16(buffered(0, 2));
    const size_t end = m_blockStart + size;
    const Census census = censusOf(buffered(m_blockStart, end), m_markedEncoding);
    const ByteKinds beyond = censusOf(buffered(end, end + m_lookahead - contextSize), {}).kinds;
    const Spelling* best = nullptr;
    Spelling::Match bestMatch;
    // Latin text in one kind of UTF-16 is also the other kind, a byte further on.
    const auto rank = [](const Spelling& spelling, size_t place) {
        return place + (isMisaligned(spelling, place) ? 2 : 0);
    };
    for (const Spelling& spelling : m_spellings) {
        const std::optional<Spelling::Match> match =
            find(spelling, end, {census.kinds.high || beyond.high, census.kinds.low || beyond.low});
        if (match && (best == nullptr || rank(spelling, match->place) < rank(*best, bestMatch.place))) {
            best = &spelling;
            bestMatch = *match;
        }
    }
    if (best == nullptr) {
        m_linesBefore += census.lineFeeds;
        return;
    }
    const size_t bestPlace = bestMatch.place;
    m_hit = {m_blockOffset + (bestPlace - m_blockStart), bestMatch.size,
             m_linesBefore + censusOf(buffered(m_blockStart, bestPlace), m_markedEncoding).lineFeeds + 1};
    if (m_query.wantsExcerpts) {
        m_hit->encoding = encodingOfHit(*best, bestMatch);
        cutExcerpt(*m_hit, bestPlace);
    }
}

/// The first place before `end` where it begins, and counts.
std::optional<Spelling::Match> TextFinder::find(const Spelling& spelling, size_t end, ByteKinds kinds) {
    for (size_t from = m_blockStart; mayCount(spelling);) {
        std::optional<Spelling::Match> match =
            spelling.findIn(asBytes(buffered(from, end + spelling.longestSize() - 1)), kinds);
        if (!match || from + match->place >= end)
            break;
        match->place += from;
        if (counts(spelling, *match))
            return match;
        from = match->place + 1;
    }
    return std::nullopt;
}

/// Whether that many bytes of the spelling count whatever encoding is detected.
bool TextFinder::convinces(const Spelling& spelling, size_t size) const {
    return size >= convincingSize || holdsEncoding(spelling, "UTF-8") ||
           holdsEncoding(spelling, m_query.encoding);
}

bool TextFinder::mayCount(const Spelling& spelling) const {
    return convinces(spelling, spelling.longestSize()) || !m_detected ||
           holdsEncoding(spelling, *m_detected) ||
           (isUtf16(spelling.encodings.front()) && !isAscii(m_query.text));
}

bool TextFinder::counts(const Spelling& spelling, Spelling::Match match) {
    if (isUtf16(spelling.encodings.front()) && !holdsEncoding(spelling, m_query.encoding))
        return countsAsUtf16(spelling, match);
    return convinces(spelling, match.size) || holdsEncoding(spelling, encodingAround(match.place));
}

bool TextFinder::countsAsUtf16(const Spelling& spelling, Spelling::Match match) {
    const auto [place, size] = match;
    const bool isAligned = !isMisaligned(spelling, place);
    if (isAligned && holdsEncoding(spelling, m_markedEncoding))
        return true;
    const BytesInContext found{buffered(place - std::min(place, BytesInContext::reach), place),
                               buffered(place, place + size),
                               buffered(place + size, place + size + BytesInContext::reach)};
    const bool bigEndian = spelling.encodings.front() == utf16Big;
    if (size >= convincingSize)
        return !isUtf16ByChance(found, bigEndian);
    return isAligned &&
           (holdsEncoding(spelling, encodingAround(place)) ||
            (m_markedEncoding.empty() && !isAscii(m_query.text) && isAmidIdeographs(found, bigEndian)));
}

const std::string& TextFinder::encodingAround(size_t place) {
    if (!m_detected) {
        const size_t from = (place - std::min(place, contextSize)) & ~size_t{1};
        m_detected = m_markedEncoding.empty() ? detectTextEncoding(buffered(from, place + contextSize))
                                              : std::string(m_markedEncoding);
    }
    return *m_detected;
}

std::string TextFinder::encodingOfHit(const Spelling& spelling, Spelling::Match match) {
    const auto [place, size] = match;
    const bool fitsEveryPage = isAscii(buffered(place, place + size)) && holdsEncoding(spelling, "UTF-8");
    if (!fitsEveryPage && spelling.encodings.size() == 1)
        return spelling.encodings.front();
    const std::string& around = encodingAround(place);
    const bool fits = fitsEveryPage ? !around.empty() && !isUtf16(around) : holdsEncoding(spelling, around);
    return fits ? around : spelling.encodings.front();
}

void TextFinder::cutExcerpt(TextHit& hit, size_t place) const {
    constexpr size_t mostBefore = 60;
    constexpr size_t mostAfter = 200;
    const size_t end = place + hit.size;
    // Decoding starts well before what is kept, so that it is in step by then.
    const std::string before = decodeText(
        buffered(place - (std::min(place, 4 * mostBefore) & ~size_t{isUtf16(hit.encoding)}), place),
        hit.encoding);
    std::string_view line = before;
    line.remove_prefix(static_cast<size_t>(line.rend() - std::find_if(line.rbegin(), line.rend(), endsLine)));
    line.remove_prefix(line.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    hit.before = line.substr(utf8Prefix(line, line.size() - std::min(line.size(), mostBefore)).size());
    hit.match = decodeText(buffered(place, end), hit.encoding);
    const std::string after = decodeText(buffered(end, end + 2 * mostAfter), hit.encoding);
    hit.after = utf8Prefix({after.begin(), std::ranges::find_if(after, endsLine)}, mostAfter);
}

} // namespace rarebit
