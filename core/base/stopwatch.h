#pragma once

#include <chrono>

namespace rarebit {

template <typename Work> std::chrono::nanoseconds timeOf(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::steady_clock::now() - start;
}

} // namespace rarebit
