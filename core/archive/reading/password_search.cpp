#include "core/archive/reading/password_search.h"

#include "core/base/limits.h"

#include <algorithm>

namespace rarebit {

PasswordSearch::PasswordSearch(Keyring& keyring, Job& job, Cipher cipher, PasswordRequest request,
                               PasswordScope scope)
    : m_keyring(keyring),
      m_job(job),
      m_cipher(cipher),
      m_request(std::move(request)),
      m_scope(scope),
      m_proven(keyring.provenCandidates(cipher)),
      m_passwordsAtStart(keyring.passwordCount()) {
    if (cipher == Cipher::Unknown)
        fail(ErrorKind::UnsupportedCipher);
}

Keyring::Candidate* PasswordSearch::next() {
    if (m_provenTried < m_proven.size())
        return m_proven[m_provenTried++];
    if (m_scope == PasswordScope::Proven)
        return nullptr;
    for (;;) {
        const size_t known = m_keyring.passwordCount();
        while (Keyring::Candidate* candidate = m_keyring.candidate(m_cipher, m_nextIndex)) {
            ++m_nextIndex;
            if (std::ranges::find(m_proven, candidate) == m_proven.end())
                return candidate;
        }
        m_request.retry = known > m_passwordsAtStart;
        if (m_scope != PasswordScope::Asked || !m_job.obtainPassword(m_keyring, known, m_request))
            return nullptr;
    }
}

Keyring::Candidate& PasswordSearch::findByVerifier(const CipherParameters& parameters) {
    if (parameters.roundsLog2 > limits::keyDerivationLog2)
        fail({.kind = ErrorKind::TooManyKeyRounds,
              .number = parameters.roundsLog2,
              .limit = limits::keyDerivationLog2});
    m_nextIndex = m_keyring.refutedCount(parameters);
    while (Keyring::Candidate* candidate = next()) {
        const Keys keys = m_keyring.keysFor(*candidate, parameters, m_job.control);
        if (parameters.verifier &&
            checksumHolds(load<u64>(parameters.verifier->data()), load<u64>(keys.verifier.data()))) {
            m_keyring.markProven(m_cipher, *candidate);
            return *candidate;
        }
    }
    m_keyring.setRefutedCount(parameters, m_nextIndex);
    fail(m_keyring.passwordCount() == 0 ? ErrorKind::PasswordNeeded : ErrorKind::WrongPassword);
}

} // namespace rarebit
