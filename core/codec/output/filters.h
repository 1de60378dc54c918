#pragma once

#include "core/base/bytes.h"

#include <vector>

namespace rarebit {

enum class FilterKind : u8 {
    Delta,
    X86Call,
    X86CallJump,
    Arm,
    Itanium,
    Rgb,
    Audio,
};

/// A transform of one range of an entry's output.
struct Filter {
    FilterKind kind = FilterKind::Delta;
    bool rar5 = false;
    u64 start = 0; ///< From the start of the entry.
    u32 length = 0;
    u32 channels = 0; ///< For Rgb: the bytes of a row, plus 3.
    u32 colourPhase = 0;
};

/// Transforms the range in `data`. Parameters that the transform cannot use leave it unchanged.
void applyFilter(const Filter& filter, std::vector<u8>& data, std::vector<u8>& scratch);

} // namespace rarebit
