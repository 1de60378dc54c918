#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// The stretches of an archive's volumes that a job will read, in the order of the disk.
class DiskPlan {
public:
    /// Stretches of at most this size.
    static constexpr u64 pieceSize = 1 * MiB;

    struct Piece {
        u32 volume = 0;
        u64 offset = 0;
        u64 size = 0;
    };

    /// `needed` has a flag for each entry. A gap that is quicker read than jumped is included.
    DiskPlan(const Archive& archive, const std::vector<bool>& needed);

    const std::vector<Piece>& pieces() const { return m_pieces; }
    /// The first piece that ends behind this place; their count if there is none.
    size_t pieceFrom(u32 volume, u64 offset) const;
    /// The first piece that reading this entry takes.
    size_t firstPieceOf(const Entry& entry) const;

    /// Finds out by a few reads whether a jump costs much more than reading on, as on a spinning disk, also
    /// behind a share or a USB bridge. What is in the system's cache counts as fast. A slow disk is noted as
    /// such.
    bool probeForSlowSeeks(const JobControl& control) const;

private:
    void add(u32 volume, u64 offset, u64 size);

    const Archive& m_archive;
    std::vector<Piece> m_pieces;
};

} // namespace rarebit
