#pragma once

#include "core/base/bytes.h"

#include <array>

namespace rarebit {

/// BLAKE2sp with its eight leaves as the eight lanes of a vector.
class Blake2sp {
public:
    using Digest = std::array<u8, 32>;
    /// Word-major: state[word][leaf].
    using State = std::array<std::array<u32, 8>, 8>;

    Blake2sp();
    void update(Bytes data);
    Digest finish();

private:
    static constexpr size_t rowSize = 512; ///< One 64-byte piece for each leaf.

    void compressRows(const u8* data, size_t rows);

    State m_state{};
    u64 m_leafLength = 0;
    /// A row is compressed once a whole row follows it: only then is it known to be no leaf's last.
    std::array<u8, 2 * rowSize> m_held{};
    size_t m_heldSize = 0;
};

} // namespace rarebit
