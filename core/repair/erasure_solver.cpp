#include "core/repair/erasure_solver.h"

#include <algorithm>
#include <utility>

namespace rarebit {

ErasureSolver::ErasureSolver(const GaloisField& field, Coefficient coefficient,
                             const std::vector<size_t>& lostSlices, const JobControl& control)
    : m_field(field), m_coefficient(std::move(coefficient)), m_control(control), m_sums(lostSlices.size()) {
    const size_t count = lostSlices.size();
    std::vector<Row> matrix(count, Row(2 * count));
    for (size_t equation = 0; equation < count; ++equation) {
        for (size_t lost = 0; lost < count; ++lost)
            store(&matrix[equation][2 * lost], static_cast<u16>(m_coefficient(equation, lostSlices[lost])));
    }
    invert(std::move(matrix));
}

ErasureSolver ErasureSolver::forRar5(size_t dataSlices, std::vector<size_t> parityNumbers,
                                     const std::vector<size_t>& lostSlices, const JobControl& control) {
    const auto coefficient = [dataSlices, parityNumbers = std::move(parityNumbers)](size_t equation,
                                                                                    size_t slice) {
        const size_t paritySlice = dataSlices + parityNumbers[equation];
        return slice < dataSlices ? GaloisField::rar5().inverse(static_cast<u32>(paritySlice ^ slice))
                                  : u32{slice == paritySlice};
    };
    return {GaloisField::rar5(), coefficient, lostSlices, control};
}

/// Gauss-Jordan. Cauchy and Vandermonde matrices never give it a zero pivot.
void ErasureSolver::invert(std::vector<Row> matrix) {
    const size_t count = matrix.size();
    m_inverse.assign(count, Row(2 * count));
    for (size_t i = 0; i < count; ++i)
        m_inverse[i][2 * i] = 1;
    for (size_t pivot = 0; pivot < count; ++pivot) {
        m_control.checkpoint();
        const u32 scale = m_field.inverse(load<u16>(&matrix[pivot][2 * pivot]));
        for (Row* row : {&matrix[pivot], &m_inverse[pivot]}) {
            const Row unscaled = std::exchange(*row, Row(2 * count));
            m_field.addMultiple(*row, scale, unscaled);
        }
        for (size_t other = 0; other < count; ++other) {
            const u32 factor = other == pivot ? 0 : load<u16>(&matrix[other][2 * pivot]);
            m_field.addMultiple(matrix[other], factor, matrix[pivot]);
            m_field.addMultiple(m_inverse[other], factor, m_inverse[pivot]);
        }
    }
}

void ErasureSolver::startStrip(size_t size) {
    for (Row& sum : m_sums)
        sum.assign(size, 0);
    m_result.resize(size);
}

void ErasureSolver::add(size_t slice, Bytes data) {
    m_control.checkpoint();
    for (size_t equation = 0; equation < m_sums.size(); ++equation)
        m_field.addMultiple(m_sums[equation], m_coefficient(equation, slice),
                            data.first(std::min(data.size(), m_result.size())));
}

Bytes ErasureSolver::solve(size_t lostIndex) {
    m_control.checkpoint();
    std::ranges::fill(m_result, u8{0});
    for (size_t equation = 0; equation < m_sums.size(); ++equation)
        m_field.addMultiple(m_result, load<u16>(&m_inverse[lostIndex][2 * equation]), m_sums[equation]);
    return m_result;
}

} // namespace rarebit
