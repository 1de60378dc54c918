#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// Bytes in a volume's file that are not the archive's, such as a picture in front of it or a second archive
/// behind it. Padding and a self-extractor's program do not count.
struct Surplus {
    u64 before = 0;
    u64 behind = 0;
};

/// Reads the file. What cannot be read counts.
Surplus surplusOf(const Archive& archive, const Volume& volume, const JobControl& control = {});

/// The volume's pieces up to the end of the archive. Any after that are only named like them.
std::span<const CutPiece> ownPiecesOf(const Volume& volume);

} // namespace rarebit
