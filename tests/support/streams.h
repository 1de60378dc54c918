#pragma once

#include "core/base/codec.h"
#include "core/codec/output/filters.h"

#include <string>
#include <vector>

/// Compressed streams without a compressor: a script spells out every literal, match and filter.
namespace rarebit::testing {

struct Step {
    enum class Kind : u8 { Literals, Match, Reuse, Repeat, Filter, NewCodes, NewBlock };

    Kind kind = Kind::Literals;
    std::string text{};
    u64 length = 0;          ///< For Repeat: how many times.
    u64 distance = 0;        ///< For Reuse: the rank of the recent distance.
    Filter filter{};         ///< Its start is the gap.
    size_t flatLiterals = 0; ///< For NewCodes: how many literals get a word of eight bits.
};
using Script = std::vector<Step>;

inline Step literals(std::string text) {
    return {.text = std::move(text)};
}
inline Step match(u64 length, u64 distance) {
    return {.kind = Step::Kind::Match, .length = length, .distance = distance};
}
inline Step reuse(u64 length, u64 rank) {
    return {.kind = Step::Kind::Reuse, .length = length, .distance = rank};
}
inline Step repeat(u64 times = 1) {
    return {.kind = Step::Kind::Repeat, .length = times};
}
inline Step filter(FilterKind kind, u64 gap, u32 length, u32 channels = 0) {
    return {.kind = Step::Kind::Filter,
            .filter = {.kind = kind, .start = gap, .length = length, .channels = channels}};
}
inline Step newCodes(size_t flatLiterals = 0) {
    return {.kind = Step::Kind::NewCodes, .flatLiterals = flatLiterals};
}
/// A RAR 5 block that keeps the codes.
inline Step newBlock() {
    return {.kind = Step::Kind::NewBlock};
}

struct Packed {
    std::string stream;
    std::string contents; ///< What it must unpack to; empty if that was not asked for.
};

/// The members of one solid run, for RAR 2.0, 2.9, 5 or 7. Code words are of seeded, uneven lengths up to 15
/// bits.
std::vector<Packed> packRun(Codec codec, const std::vector<Script>& members, bool withContents = true);
/// A mix of all kinds of steps but filters, which gives about `size` bytes.
Script randomScript(Codec codec, u32 seed, size_t size, u64 reach = 200'000);
std::string randomBytes(u32 seed, size_t size);

} // namespace rarebit::testing
