#include "core/crypto/key_budget.h"

#include "core/base/limits.h"

namespace rarebit {

bool KeyBudget::admits(const CipherParameters& parameters) {
    const std::pair key(parameters.salt, parameters.roundsLog2);
    if (parameters.roundsLog2 <= limits::ordinaryKeyLog2 || m_admitted.contains(key))
        return true;
    if (parameters.roundsLog2 > limits::keyDerivationLog2 ||
        m_rounds + (u64{1} << parameters.roundsLog2) > u64{1} << limits::keyDerivationLog2)
        return false;
    m_rounds += u64{1} << parameters.roundsLog2;
    m_admitted.insert(key);
    return true;
}

} // namespace rarebit
