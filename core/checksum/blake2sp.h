#pragma once

#include "core/base/bytes.h"

#include <array>
#include <memory>

namespace rarebit {

/// BLAKE2sp deals 64-byte pieces out to eight BLAKE2s leaves, and hashes their digests. libb2 does the
/// BLAKE2s. Only whole rows of pieces go through our own loop, in which the leaves are the eight lanes of a
/// vector.
class Blake2sp {
public:
    using Digest = std::array<u8, 32>;

    Blake2sp();
    ~Blake2sp();
    void update(Bytes data);
    Digest finish();

private:
    struct Leaves;
    static constexpr size_t rowSize = 512; ///< One piece for each leaf.

    void compressRows(const u8* data, size_t rows);
    void dealOut(Bytes data);

    std::unique_ptr<Leaves> m_leaves;
    /// A row is compressed once a whole row follows it: only then is it known to be no leaf's last.
    std::array<u8, 2 * rowSize> m_held{};
    size_t m_heldSize = 0;
};

} // namespace rarebit
