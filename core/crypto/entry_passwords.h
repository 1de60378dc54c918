#pragma once

#include "core/crypto/keyring.h"

#include <set>

namespace rarebit {

/// What has been found out about passwords for entries without a verifier, so that nothing is tried twice.
/// Any thread may use it.
class EntryPasswords {
public:
    std::optional<bool> whetherItOpens(EntryId id, const Keyring::Candidate& password) const {
        const std::lock_guard lock(m_mutex);
        if (const auto proved = m_proved.find(id); proved != m_proved.end())
            return proved->second == &password;
        return m_refuted.contains({id, &password}) ? std::optional(false) : std::nullopt;
    }

    void note(EntryId id, const Keyring::Candidate& password, bool opens) {
        constexpr size_t mostRefutations = 100'000;
        const std::lock_guard lock(m_mutex);
        if (opens)
            m_proved[id] = &password;
        else if (m_refuted.size() < mostRefutations)
            m_refuted.emplace(id, &password);
    }

private:
    mutable std::mutex m_mutex;
    std::map<EntryId, const Keyring::Candidate*> m_proved;
    std::set<std::pair<EntryId, const Keyring::Candidate*>> m_refuted;
};

} // namespace rarebit
