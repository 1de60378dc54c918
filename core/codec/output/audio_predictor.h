#pragma once

#include "core/base/bytes.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace rarebit {

/// The adaptive linear predictor behind RAR 2.0's audio blocks and RAR 3's audio filter.
template <size_t Terms> struct AudioPredictor {
    std::array<i32, Terms> terms{};
    std::array<i32, Terms> weights{};
    std::array<i32, 2 * Terms + 1> errors{};
    i32 step = 0; ///< The latest change of the sample.
    u8 sample = 0;

    /// Shifts the first `count` terms; any others are the caller's to set.
    void shiftTerms(size_t count) {
        for (size_t i = count - 1; i >= 2; --i)
            terms[i] = terms[i - 1];
        terms[1] = step - terms[0];
        terms[0] = step;
    }

    u8 decode(u8 residual) {
        i32 sum = 0;
        const i32 error = 8 * static_cast<std::int8_t>(residual);
        errors[0] += std::abs(error);
        for (size_t i = 0; i < Terms; ++i) {
            sum += weights[i] * terms[i];
            errors[2 * i + 1] += std::abs(error - terms[i]);
            errors[2 * i + 2] += std::abs(error + terms[i]);
        }
        const auto change = static_cast<u8>((sum >> 3) - residual);
        step = (change ^ 0x80) - 0x80;
        sample = static_cast<u8>(sample + change);
        return sample;
    }

    /// Moves the one weight whose change would have helped most since the last call.
    void adapt() {
        const auto best = static_cast<size_t>(std::ranges::min_element(errors) - errors.begin());
        errors.fill(0);
        if (best == 0)
            return;
        i32& weight = weights[(best - 1) / 2];
        if (best % 2 == 1 && weight >= -16)
            --weight;
        else if (best % 2 == 0 && weight < 16)
            ++weight;
    }
};

} // namespace rarebit
