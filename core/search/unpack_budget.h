#pragma once

#include "core/archive/archive.h"

namespace rarebit {

/// What all the inner archives of one search may still unpack to. Any thread may use it.
class UnpackBudget {
public:
    explicit UnpackBudget(u64 limit) : m_limit(limit), m_left(limit) {}

    /// Fails with InnerArchiveTooLarge, and takes nothing, if less is left.
    void spend(u64 size);
    /// Spends what reading all of `archive` is stated to take. False if some file states no size: the
    /// caller must then spend as it reads.
    bool spendInAdvance(const Archive& archive);

private:
    u64 m_limit;
    std::atomic<u64> m_left;
};

} // namespace rarebit
