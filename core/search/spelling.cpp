#include "core/search/spelling.h"

#include "core/base/cpu.h"
#include "core/search/byte_vectors.h"
#include "core/text/code_page.h"
#include "core/text/text_encoding.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace rarebit {
namespace {

/// Empty if the encoding lacks the character.
using CharacterEncoder = std::function<std::string(char32_t)>;

std::string asUtf8(char32_t character) {
    std::string bytes;
    appendUtf8(bytes, character);
    return bytes;
}

std::string asUtf16(char32_t character, bool bigEndian) {
    const auto unit = [bigEndian](char32_t value) {
        const auto high = static_cast<char>(value >> 8);
        const auto low = static_cast<char>(value);
        return bigEndian ? std::string{high, low} : std::string{low, high};
    };
    return character < 0x10000
               ? unit(character)
               : unit(0xD800 + ((character - 0x10000) >> 10)) + unit(0xDC00 + (character & 0x3FF));
}

CharacterEncoder encoderFor(const std::string& encoding) {
    if (encoding == "UTF-8")
        return asUtf8;
    if (isUtf16(encoding))
        return [big = encoding == utf16Big](char32_t character) { return asUtf16(character, big); };
    return [page = std::make_shared<CodePage>(encoding)](char32_t character) {
        std::array<u8, 8> bytes{};
        return std::string(asText(std::span(bytes).first(page->encode(character, bytes).value_or(0))));
    };
}

/// Empty if some character has no form.
Spelling::Characters spell(const std::vector<std::u32string>& cases, const CharacterEncoder& encode) {
    Spelling::Characters characters;
    for (const std::u32string& alternatives : cases) {
        std::vector<std::string>& forms = characters.emplace_back();
        for (const char32_t character : alternatives) {
            if (std::string form = encode(character); !form.empty())
                forms.push_back(std::move(form));
        }
        if (forms.empty())
            return {};
        std::ranges::stable_sort(forms, {}, &std::string::size);
    }
    return characters;
}

std::vector<std::string> encodingsToTry(const TextQuery& query) {
    std::vector<std::string> encodings{utf16Little, utf16Big, "UTF-8"};
    if (!query.encoding.empty())
        encodings.push_back(query.encoding);
    // ASCII is the same in all of them.
    for (const CodePageInfo& page : isAscii(query.text) ? knownCodePages().first(0) : knownCodePages())
        encodings.emplace_back(page.name);
    return encodings;
}

/// Roughly how often a byte passes this test, in text and in programs. Only the order counts.
int commonnessOf(u8 mask, u8 value) {
    constexpr std::string_view rareToCommon = "zqjxkvbywgpfmucdlhrsnioate ";
    constexpr u8 firstLeadByte = 0xC2;
    const size_t rank = rareToCommon.find(static_cast<char>(value | 0x20));
    const int freeBits = std::popcount(static_cast<u8>(~mask));
    if (value < 0x20 || (value < 0x80 && freeBits > 1))
        return 40 + freeBits;
    if (value >= 0x80)
        return (value >= firstLeadByte ? 30 : 0) + 4 * freeBits;
    return rank == std::string_view::npos ? 8 : static_cast<int>(rank);
}

} // namespace

std::vector<Spelling> Spelling::allOf(const TextQuery& query) {
    std::vector<Spelling> spellings;
    const auto add = [&](Characters characters, const std::string& encoding) {
        auto alike = std::ranges::find(spellings, characters, &Spelling::m_characters);
        if (alike == spellings.end())
            alike = spellings.emplace(alike, std::move(characters));
        alike->encodings.push_back(encoding);
    };
    if (!isValidUtf8(query.text)) {
        add({{query.text}}, "UTF-8");
        return spellings;
    }
    std::vector<std::u32string> cases;
    for (std::string_view rest = query.text; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or(0);
        cases.push_back(query.matchCase ? std::u32string{character} : casesOf(character));
    }
    for (const std::string& encoding : encodingsToTry(query)) {
        if (Characters characters = spell(cases, encoderFor(encoding)); !characters.empty())
            add(std::move(characters), encoding);
    }
    return spellings;
}

Spelling::Spelling(Characters characters) : m_characters(std::move(characters)) {
    Characters shortest = m_characters;
    std::set<size_t> longerSizes;
    for (std::vector<std::string>& forms : shortest) {
        m_longestSize += forms.back().size();
        for (; forms.back().size() > forms.front().size(); forms.pop_back())
            longerSizes.insert(forms.back().size());
    }
    m_probes.emplace_back(shortest, std::vector<size_t>{0});
    for (const size_t formSize : longerSizes)
        addProbeForLongerForms(formSize);
}

/// Only shortest forms come before the first longer form of a match, so that one's offset is known.
void Spelling::addProbeForLongerForms(size_t formSize) {
    std::vector<std::string> longer;
    std::vector<size_t> offsets;
    size_t offset = 0;
    for (const std::vector<std::string>& forms : m_characters) {
        const size_t countBefore = longer.size();
        std::ranges::copy_if(forms, std::back_inserter(longer), [&](const std::string& form) {
            return form.size() == formSize && formSize > forms.front().size();
        });
        if (longer.size() > countBefore)
            offsets.push_back(offset);
        offset += forms.front().size();
    }
    m_probes.emplace_back(Characters{longer}, std::move(offsets));
}

Spelling::Probe::Probe(const Characters& stretch, std::vector<size_t> offsetsInMatch)
    : offsets(std::move(offsetsInMatch)) {
    std::vector<Anchor> all;
    for (const std::vector<std::string>& forms : stretch) {
        for (size_t at = 0; at < forms.front().size(); ++at) {
            const u8 first = asBytes(forms.front())[at];
            u8 differing = 0;
            ByteKinds ofAll{true, true};
            for (const std::string& form : forms) {
                const u8 byte = asBytes(form)[at];
                differing |= static_cast<u8>(byte ^ first);
                ofAll = {ofAll.high && byte >= 0x80, ofAll.low && byte < '\t'};
            }
            needs = {needs.high || ofAll.high, needs.low || ofAll.low};
            all.push_back({size++, static_cast<u8>(~differing), static_cast<u8>(first & ~differing)});
        }
    }
    std::ranges::stable_sort(all, {},
                             [](const Anchor& anchor) { return commonnessOf(anchor.mask, anchor.value); });
    for (size_t index = 0; index < anchors.size(); ++index)
        anchors.at(index) = all[index % all.size()];
}

std::optional<Spelling::Match> Spelling::matchAt(Bytes data, size_t place) const {
    std::string_view rest = asText(data.subspan(place));
    for (const std::vector<std::string>& forms : m_characters) {
        const auto found = std::ranges::find_if(forms, [&](const std::string& form) {
            return rest.starts_with(form.front()) && rest.starts_with(form);
        });
        if (found == forms.end())
            return std::nullopt;
        rest.remove_prefix(found->size());
    }
    return Match{place, data.size() - rest.size() - place};
}

/// The first match that has the probe's stretch at `place`.
std::optional<Spelling::Match> Spelling::matchAround(Bytes data, size_t place, const Probe& probe) const {
    for (const size_t offset : std::views::reverse(probe.offsets)) {
        if (const std::optional<Match> match = offset <= place ? matchAt(data, place - offset) : std::nullopt)
            return match;
    }
    return std::nullopt;
}

/// Tests the anchors at `overread` places in one go. The last go may begin at the last place that can match,
/// so it reads less than that beyond the data.
template <typename Vector>
std::optional<Spelling::Match> Spelling::scan(Bytes data, const Probe& probe) const {
    const auto [first, second, third] = probe.anchors;
    const size_t places = data.size() - probe.size + 1;
    for (size_t group = 0; group < places; group += overread) {
        std::array<Vector, overread / sizeof(Vector)> passes;
        Vector any{};
#pragma GCC unroll 8
        for (size_t index = 0; index < passes.size(); ++index) {
            const u8* const start = data.data() + group + index * sizeof(Vector);
            Vector a;
            Vector b;
            Vector c;
            loadVector(a, start + first.offset);
            loadVector(b, start + second.offset);
            loadVector(c, start + third.offset);
            passes[index] = Vector(((a & first.mask) == first.value) & ((b & second.mask) == second.value) &
                                   ((c & third.mask) == third.value));
            any |= passes[index];
        }
        if (foldedLanes(any) == 0) [[likely]]
            continue;
        const auto words = std::bit_cast<std::array<u64, overread / 8>>(passes);
        for (size_t index = 0; index < words.size(); ++index) {
            for (u64 lanes = words[index] & 0x0101'0101'0101'0101; lanes != 0; lanes &= lanes - 1) {
                const size_t place = group + 8 * index + static_cast<size_t>(std::countr_zero(lanes)) / 8;
                if (place >= places)
                    return std::nullopt;
                if (const std::optional<Match> match = matchAround(data, place, probe))
                    return match;
            }
        }
    }
    return std::nullopt;
}

RAREBIT_AVX2 std::optional<Spelling::Match> Spelling::scanAvx2(Bytes data, const Probe& probe) const {
    return scan<ByteVector32>(data, probe);
}

std::optional<Spelling::Match> Spelling::findIn(Bytes data, ByteKinds kinds) const {
    std::optional<Match> first;
    for (const Probe& probe : m_probes) {
        if (data.size() < probe.size || (probe.needs.high && !kinds.high) || (probe.needs.low && !kinds.low))
            continue;
        const std::optional<Match> match =
            cpuLevel() == CpuLevel::Portable ? scan<ByteVector16>(data, probe) : scanAvx2(data, probe);
        if (match && (!first || match->place < first->place))
            first = match;
    }
    return first;
}

} // namespace rarebit
