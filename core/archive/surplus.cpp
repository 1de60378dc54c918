#include "core/archive/surplus.h"

#include "core/archive/program_layout.h"
#include "core/format/signature.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Tapes, preallocation and rebuilt volumes add zeros, flash memory ones, and XMODEM the DOS end mark.
bool isPadding(const InputFile& file, u64 start, u64 end, const JobControl& control) {
    std::vector<u8> buffer(64 * KiB);
    std::optional<u8> filler;
    for (u64 offset = start; offset < end; offset += buffer.size()) {
        control.checkpoint();
        const Bytes piece =
            file.read(offset, MutableBytes(buffer).first(std::min(buffer.size(), end - offset)));
        if (piece.empty())
            return false;
        const u8 value = filler.emplace(filler.value_or(piece.front()));
        if ((value != 0 && value != 0xFF && value != 0x1A) ||
            std::ranges::count(piece, value) != std::ssize(piece))
            return false;
    }
    return true;
}

} // namespace

std::span<const CutPiece> ownPiecesOf(const Volume& volume) {
    const auto last = std::ranges::lower_bound(volume.pieces, volume.archiveEnd, {}, &CutPiece::end);
    return volume.archiveEnd == 0 || last == volume.pieces.end() ? std::span(volume.pieces)
                                                                 : std::span(volume.pieces.begin(), last + 1);
}

Surplus surplusOf(const Archive& archive, const Volume& volume, const JobControl& control) {
    const u64 end = volume.pieces.empty() ? volume.size : ownPiecesOf(volume).back().end;
    // Without an end header, the scan has read headers up to the end of the file.
    const u64 archiveEnd = volume.archiveEnd != 0 ? std::min(volume.archiveEnd, end) : end;
    Surplus surplus{volume.selfExtractorSize, end - archiveEnd};
    if (surplus.before == 0 && surplus.behind == 0)
        return surplus;
    try {
        const std::shared_ptr<InputFile> file = archive.storage().open(volume.path);
        std::array<u8, 4> start{};
        const bool isProgram = looksLikeProgram(asText(file->read(0, start)));
        const ProgramLayout program = isProgram ? ProgramLayout::of(*file) : ProgramLayout{0};
        const u64 programEnd = std::min(program.end.value_or(surplus.before), surplus.before);
        surplus.before =
            isPadding(*file, programEnd, surplus.before, control) ? 0 : surplus.before - programEnd;
        const bool isSigned = program.certificatesEnd == end && program.certificatesStart >= archiveEnd;
        if (isPadding(*file, archiveEnd, isSigned ? program.certificatesStart : end, control))
            surplus.behind = 0;
    } catch (const Fault&) {
        return surplus;
    }
    return surplus;
}

} // namespace rarebit
