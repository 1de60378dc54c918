#pragma once

#include "core/codec/bits/prefix_code.h"

namespace rarebit {

/// Reads the run-length coded list of code lengths that RAR 3 and RAR 5 share. Lengths are sent as
/// differences from the present ones; RAR 5 passes zeros. `cursor()` returns a refilled BitCursor.
template <typename CursorSource> void readCodeLengths(CursorSource cursor, MutableBytes lengths) {
    std::array<u8, 20> helperLengths{};
    for (size_t i = 0; i < helperLengths.size();) {
        const auto length = static_cast<u8>(cursor().read(4));
        const u64 zeros = length == 15 ? cursor().read(4) : 0;
        if (zeros == 0)
            helperLengths[i++] = length;
        else
            i += zeros + 2;
    }

    enum Tag : u8 { Length, RepeatPrevious, Zeros };
    static constexpr auto meanings = [] {
        std::array<SymbolMeaning, 20> table{};
        std::copy_n(plainSymbols.begin(), 16, table.begin());
        table[16] = {3, 3, RepeatPrevious};
        table[17] = {11, 7, RepeatPrevious};
        table[18] = {3, 3, Zeros};
        table[19] = {11, 7, Zeros};
        return table;
    }();
    PrefixCode<7, 20> helper;
    helper.build(helperLengths, meanings);

    for (size_t i = 0; i < lengths.size();) {
        BitCursor& bits = cursor();
        const CodeSlot slot = helper.find(bits.bits);
        const u32 value = slot.take(bits);
        if (slot.tag() == Length) {
            lengths[i] = (lengths[i] + value) & 15;
            ++i;
            continue;
        }
        if (slot.tag() == RepeatPrevious && i == 0)
            fail(ErrorKind::BadCode);
        const size_t run = std::min<size_t>(value, lengths.size() - i);
        std::memset(&lengths[i], slot.tag() == Zeros ? 0 : lengths[i - 1], run);
        i += run;
    }
}

} // namespace rarebit
