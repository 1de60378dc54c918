#include "core/archive/program_layout.h"

#include <algorithm>
#include <array>

namespace rarebit {
namespace {

/// Little-endian; zeros beyond the end of the file.
u64 numberAt(const InputFile& file, u64 offset, size_t size) {
    std::array<u8, 8> bytes{};
    file.read(offset, MutableBytes(bytes).first(size));
    return load<u64>(bytes.data());
}

ProgramLayout layoutOfPe(const InputFile& file, u64 header) {
    constexpr u64 magicOf64Bits = 0x20B;
    constexpr u64 sectionRowSize = 40;
    const u64 certificateRow = header + (numberAt(file, header + 24, 2) == magicOf64Bits ? 168 : 152);
    ProgramLayout layout{std::nullopt, numberAt(file, certificateRow, 4)};
    layout.certificatesEnd = layout.certificatesStart + numberAt(file, certificateRow + 4, 4);
    u64 row = header + 24 + numberAt(file, header + 20, 2);
    for (u64 left = numberAt(file, header + 6, 2); left > 0; --left, row += sectionRowSize)
        layout.end =
            std::max(layout.end.value_or(0), numberAt(file, row + 16, 4) + numberAt(file, row + 20, 4));
    return layout;
}

/// Linkers put the table of sections last. Without one, the end is not known.
ProgramLayout layoutOfElf(const InputFile& file) {
    const bool is64Bits = numberAt(file, 4, 1) == 2;
    const u64 table = is64Bits ? numberAt(file, 0x28, 8) : numberAt(file, 0x20, 4);
    const u64 sizes = is64Bits ? 0x3A : 0x2E;
    const u64 end = saturatingAdd(table, numberAt(file, sizes, 2) * numberAt(file, sizes + 2, 2));
    return {table != 0 ? std::optional(end) : std::nullopt};
}

} // namespace

ProgramLayout ProgramLayout::of(const InputFile& file) {
    constexpr u64 elfMagic = 0x464C'457F;
    constexpr u64 peMagic = 0x4550;
    if (numberAt(file, 0, 4) == elfMagic)
        return layoutOfElf(file);
    const u64 header = numberAt(file, 0x3C, 4);
    return numberAt(file, header, 4) == peMagic ? layoutOfPe(file, header) : ProgramLayout();
}

} // namespace rarebit
