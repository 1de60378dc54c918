#include "core/crypto/keyring.h"

#include "core/crypto/key_derivation.h"
#include "core/crypto/password_spelling.h"

#include <algorithm>
#include <thread>

namespace rarebit {

void Keyring::add(const Secret& password) {
    const std::lock_guard lock(m_mutex);
    if (!password.empty())
        m_passwords.push_back(password);
}

size_t Keyring::passwordCount() const {
    const std::lock_guard lock(m_mutex);
    return m_passwords.size();
}

bool Keyring::contains(const Secret& password) const {
    const std::lock_guard lock(m_mutex);
    return std::ranges::find(m_passwords, password) != m_passwords.end();
}

bool Keyring::hasProven(const Secret& password) const {
    const std::lock_guard lock(m_mutex);
    return std::ranges::any_of(m_spellings, [&](const Spellings& spellings) {
        return std::ranges::any_of(spellings.proven, [&](const Candidate* proven) {
            return m_passwords[proven->password] == password;
        });
    });
}

Keyring::Candidate* Keyring::candidate(Cipher cipher, size_t index) {
    const std::lock_guard lock(m_mutex);
    Spellings& spellings = m_spellings.at(static_cast<size_t>(cipher));
    while (index >= spellings.candidates.size() && spellings.passwordsSpelled < m_passwords.size()) {
        const size_t password = spellings.passwordsSpelled++;
        for (Secret& spelling : spellingsOf(m_passwords[password], cipher)) {
            spellings.candidates.emplace_back().bytes = std::move(spelling);
            spellings.candidates.back().password = password;
        }
    }
    return index < spellings.candidates.size() ? &spellings.candidates[index] : nullptr;
}

std::vector<Keyring::Candidate*> Keyring::provenCandidates(Cipher cipher) const {
    const std::lock_guard lock(m_mutex);
    return m_spellings.at(static_cast<size_t>(cipher)).proven;
}

void Keyring::markProven(Cipher cipher, Candidate& candidate) {
    if (candidate.proven.exchange(true))
        return;
    const std::lock_guard lock(m_mutex);
    m_spellings.at(static_cast<size_t>(cipher)).proven.push_back(&candidate);
}

size_t Keyring::refutedCount(const CipherParameters& parameters) const {
    const std::lock_guard lock(m_mutex);
    const auto found = m_refutedCounts.find({parameters.salt, parameters.roundsLog2, parameters.verifier});
    return found != m_refutedCounts.end() ? found->second : 0;
}

void Keyring::setRefutedCount(const CipherParameters& parameters, size_t count) {
    const std::lock_guard lock(m_mutex);
    size_t& known = m_refutedCounts[{parameters.salt, parameters.roundsLog2, parameters.verifier}];
    known = std::max(known, count);
}

Keys Keyring::keysFor(const Candidate& candidate, const CipherParameters& parameters,
                      const JobControl& control) {
    std::shared_ptr<CachedKeys> cached;
    {
        const std::lock_guard lock(m_mutex);
        // Room for every candidate under one salt, or the next entry would derive them all again.
        const size_t candidates = m_spellings.at(static_cast<size_t>(parameters.cipher)).candidates.size();
        if (m_cache.size() >= 4096 + 2 * candidates)
            m_cache.clear();
        auto& slot = m_cache[{&candidate, parameters.salt, parameters.saltSize, parameters.roundsLog2}];
        if (!slot)
            slot = std::make_shared<CachedKeys>();
        cached = slot;
    }
    // Polling, because the deriving thread may belong to another job, which is paused.
    std::unique_lock lock(cached->mutex, std::defer_lock);
    while (!lock.try_lock()) {
        control.checkpoint();
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    std::optional<Keys>& keys = cached->keys;
    return keys ? *keys : keys.emplace(deriveKeys(candidate.bytes, parameters, control));
}

} // namespace rarebit
