#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"

#include <functional>

namespace rarebit {

/// Decides which password opens one encrypted entry, for every way of reading it.
///
/// RAR 5 has a verifier. Without one a password is a guess until it is proved: by the headers, by bytes that
/// it decrypts into something that noise would not be, or by a trial that reads the whole entry.
class PasswordPolicy {
public:
    enum class Finding : u8 {
        Right,
        Wrong,     ///< Or else the entry is damaged.
        Undecided, ///< For a cause that no password would mend.
    };
    struct Guess {
        Keyring::Candidate* password = nullptr; ///< The likeliest if all are wrong; null if there is none.
        Finding finding = Finding::Wrong;
    };
    struct Trial {
        std::function<Finding(Keyring::Candidate&)> run;
        bool isFree = false; ///< The reader needs that reading anyway.
    };

    PasswordPolicy(const Archive& archive, EntryId id, Job& job)
        : m_archive(archive), m_id(id), m_entry(archive.entry(id)), m_job(job) {}

    static bool lacksVerifier(const Entry& entry);
    /// What the result of reading the entry says about the password.
    static Finding findingOf(const std::optional<Error>& result);

    /// By its verifier, or else from `guess`. Fails if there is no password.
    Keys keys(const Keyring::Candidate* guess) const;
    /// Among all passwords, asking for more; or, within a solid run, only about the run's.
    Guess guess(const Trial& trial, Keyring::Candidate* ofRun = nullptr) const;
    /// Whether a failed reading is better explained by a missing password than by damage.
    bool lacksPassword(const Error& error) const;

private:
    enum class Fit : u8 { Unlikely, Possible, Certain };

    PasswordRequest request() const;
    Fit fitOf(const Keyring::Candidate& password) const;
    Finding examine(Keyring::Candidate& password, const Trial& trial) const;

    const Archive& m_archive;
    EntryId m_id;
    const Entry& m_entry;
    Job& m_job;
};

/// A password that has opened other entries is likelier right than wrong. Turns PasswordOrDamage into
/// DamageOrPassword then. Call it as late as possible.
void settleDoubt(Error& error, const Archive& archive, EntryId id);

} // namespace rarebit
