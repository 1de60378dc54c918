#pragma once

#include "core/archive/job.h"

namespace rarebit {

/// How far a search goes.
enum class PasswordScope : u8 { Proven, Known, Asked };

/// Goes through the passwords for one encrypted thing: those that have worked, then the other known
/// ones, then whatever the user answers.
class PasswordSearch {
public:
    PasswordSearch(Keyring& keyring, Job& job, Cipher cipher, PasswordRequest request,
                   PasswordScope scope = PasswordScope::Asked);

    /// Null when there is none left.
    Keyring::Candidate* next();
    /// Finds the candidate that fits a RAR 5 verifier, or fails with PasswordNeeded or WrongPassword.
    Keyring::Candidate& findByVerifier(const CipherParameters& parameters);

private:
    Keyring& m_keyring;
    Job& m_job;
    Cipher m_cipher;
    PasswordRequest m_request;
    PasswordScope m_scope;
    std::vector<Keyring::Candidate*> m_proven;
    size_t m_provenTried = 0;
    size_t m_nextIndex = 0;
    size_t m_passwordsAtStart;
};

} // namespace rarebit
