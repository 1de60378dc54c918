#pragma once

#include "core/base/job_control.h"
#include "core/crypto/cipher.h"

#include <deque>
#include <map>
#include <mutex>

namespace rarebit {

/// The passwords known for an archive, and the keys derived from them. Any thread may use it.
class Keyring {
public:
    /// One spelling of one password. It lives as long as the keyring.
    struct Candidate {
        Secret bytes;
        size_t password = 0;              ///< Of which it is a spelling.
        std::atomic<bool> proven = false; ///< It has opened something.
    };

    void add(const Secret& password);
    size_t passwordCount() const;
    bool contains(const Secret& password) const;
    /// Whether this password has opened something.
    bool hasProven(const Secret& password) const;
    /// The candidate at `index` for a cipher, in the order the passwords were added; null past the end.
    Candidate* candidate(Cipher cipher, size_t index);
    std::vector<Candidate*> provenCandidates(Cipher cipher) const;
    void markProven(Cipher cipher, Candidate& candidate);

    /// How many candidates, from the first on, are known not to fit a RAR 5 verifier. Entries share their
    /// verifiers, so a long list is gone through only once.
    size_t refutedCount(const CipherParameters& parameters) const;
    void setRefutedCount(const CipherParameters& parameters, size_t count);

    /// Derives, or waits for the thread that is deriving the same keys, or takes them from the cache.
    Keys keysFor(const Candidate& candidate, const CipherParameters& parameters, const JobControl& control);

private:
    struct Spellings {
        std::deque<Candidate> candidates;
        std::vector<Candidate*> proven;
        size_t passwordsSpelled = 0;
    };

    struct CachedKeys {
        std::mutex mutex;
        std::optional<Keys> keys;
    };

    using Verifier = std::tuple<Block, u8, std::optional<std::array<u8, 8>>>;

    mutable std::mutex m_mutex;
    std::map<Verifier, size_t> m_refutedCounts;
    std::vector<Secret> m_passwords;
    std::array<Spellings, static_cast<size_t>(Cipher::Unknown) + 1> m_spellings;
    std::map<std::tuple<const Candidate*, Block, u8, u8>, std::shared_ptr<CachedKeys>> m_cache;
};

} // namespace rarebit
