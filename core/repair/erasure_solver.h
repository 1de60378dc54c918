#pragma once

#include "core/base/job_control.h"
#include "core/repair/galois_field.h"

#include <functional>

namespace rarebit {

/// Rebuilds lost slices of a linear code, in which for every equation the sum over all slices of
/// coefficient × slice is zero. It works a strip at a time, so memory does not grow with the slices.
class ErasureSolver {
public:
    using Coefficient = std::function<u32(size_t equation, size_t slice)>;

    /// Uses as many equations as slices are lost, from 0 on.
    ErasureSolver(const GaloisField& field, Coefficient coefficient, const std::vector<size_t>& lostSlices,
                  const JobControl& control);

    /// RAR 5's code: `dataSlices` slices, then the parity slices, of which the listed ones are used.
    static ErasureSolver forRar5(size_t dataSlices, std::vector<size_t> parityNumbers,
                                 const std::vector<size_t>& lostSlices, const JobControl& control);

    void startStrip(size_t size);
    /// Call for every slice that is not lost. Short data is extended with zeros.
    void add(size_t slice, Bytes data);
    /// The strip of the lost slice at this index of the list. Valid until the next call.
    Bytes solve(size_t lostIndex);

private:
    using Row = std::vector<u8>;

    void invert(std::vector<Row> matrix);

    const GaloisField& m_field;
    Coefficient m_coefficient;
    const JobControl& m_control;
    std::vector<Row> m_inverse; ///< Elements are 16 bits wide in either field.
    std::vector<Row> m_sums;
    Row m_result;
};

} // namespace rarebit
