#pragma once

#include "core/base/bytes.h"

#include <vector>

namespace rarebit {

/// GF(2^8) or GF(2^16), by logarithm tables. Addition is XOR.
class GaloisField {
public:
    static const GaloisField& rar3();
    static const GaloisField& rar5();

    u32 multiply(u32 a, u32 b) const {
        return a == 0 || b == 0 ? 0 : m_powers[size_t{m_logarithms[a]} + m_logarithms[b]];
    }
    u32 inverse(u32 nonZero) const { return m_powers[m_order - m_logarithms[nonZero]]; }
    u32 powerOfTwo(u64 exponent) const { return m_powers[exponent % m_order]; }

    /// sum += factor × data, element by element. `data` may be the shorter; it is extended with zeros.
    void addMultiple(MutableBytes sum, u32 factor, Bytes data) const;

private:
    GaloisField(unsigned bits, u32 polynomial);

    u32 m_order;
    std::vector<u16> m_powers;
    std::vector<u16> m_logarithms;
};

} // namespace rarebit
