#pragma once

#include "core/crypto/cipher.h"

#include <set>

namespace rarebit {

/// Bounds the key derivation that merely opening an archive can ask for. Keys that cost about what RAR's
/// own do are free; dearer ones share one allowance.
class KeyBudget {
public:
    bool admits(const CipherParameters& parameters);

private:
    std::set<std::pair<Block, u8>> m_admitted;
    u64 m_rounds = 0;
};

} // namespace rarebit
