#include "core/archive/reading/password_policy.h"

#include "core/archive/reading/password_search.h"
#include "core/archive/reading/seekable_data.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Noise passes with a chance below one in 10^11.
bool isUnlikeNoise(Bytes start) {
    std::array<u16, 256> counts{};
    for (const u8 byte : start)
        ++counts[byte];
    return std::ranges::max(counts) >= 16 || (start.size() >= 48 && std::ranges::max(start) < 0x80);
}

} // namespace

bool PasswordPolicy::lacksVerifier(const Entry& entry) {
    return entry.isEncrypted() && entry.cipher != Cipher::Unknown && !entry.details().encryption.verifier;
}

PasswordPolicy::Finding PasswordPolicy::findingOf(const std::optional<Error>& result) {
    if (!result)
        return Finding::Right;
    const bool namesItsVolume =
        result->kind == ErrorKind::DamagedVolume || result->kind == ErrorKind::Truncated;
    const bool mayBeNoise = (categoryOf(result->kind) == Category::Damage && !namesItsVolume) ||
                            result->kind == ErrorKind::UnsupportedFilter;
    return mayBeNoise ? Finding::Wrong : Finding::Undecided;
}

PasswordRequest PasswordPolicy::request() const {
    return {.archive = m_archive.info().path,
            .entry = std::string(m_archive.path(m_id)),
            .certain = !lacksVerifier(m_entry)};
}

Keys PasswordPolicy::keys(const Keyring::Candidate* guess) const {
    const CipherParameters& parameters = m_entry.details().encryption;
    if (parameters.cipher == Cipher::Unknown)
        fail(ErrorKind::UnsupportedCipher); // No password would help, so none is asked for.
    if (parameters.verifier)
        guess = &PasswordSearch(m_archive.keyring(), m_job, parameters.cipher, request())
                     .findByVerifier(parameters);
    if (guess == nullptr)
        fail(ErrorKind::PasswordNeeded);
    return m_archive.keyring().keysFor(*guess, parameters, m_job.control);
}

/// Looks at the first bytes, and at the zeros with which RAR fills the last block.
PasswordPolicy::Fit PasswordPolicy::fitOf(const Keyring::Candidate& password) const {
    constexpr std::ptrdiff_t provingZeros = 4;
    const SeekableData data(m_archive, m_entry);
    const u64 size = data.available() / sizeof(Block) * sizeof(Block);
    if (!SeekableData::canSeek(m_entry) || size == 0)
        return Fit::Possible;
    std::vector<u8> start(std::min<u64>(size, 256));
    Block end{};
    const auto read = [&] {
        const Keys tried = keys(&password);
        data.read(0, start, &tried);
        data.read(size - end.size(), end, &tried);
    };
    if (faultOf(read))
        return Fit::Possible;
    const std::ptrdiff_t zeros = std::find_if(end.rbegin(), end.rend(), std::identity()) - end.rbegin();
    if (zeros >= provingZeros || isUnlikeNoise(start))
        return Fit::Certain;
    const bool isPadded = m_entry.size % sizeof(Block) != 0;
    return zeros > 0 || !isPadded ? Fit::Possible : Fit::Unlikely;
}

PasswordPolicy::Finding PasswordPolicy::examine(Keyring::Candidate& password, const Trial& trial) const {
    EntryPasswords& known = m_archive.entryPasswords();
    if (const std::optional<bool> opens = known.whetherItOpens(m_id, password))
        return *opens ? Finding::Right : Finding::Wrong;
    const bool openedHeaders = m_archive.info().encryptedHeaders &&
                               m_archive.keyring().provenCandidates(m_entry.cipher) == std::vector{&password};
    bool isProved = openedHeaders || (!trial.isFree && fitOf(password) == Fit::Certain);
    const Finding tried = isProved ? Finding::Right : trial.run(password);
    if (tried == Finding::Right)
        isProved = isProved || m_entry.checksumKind != ChecksumKind::None;
    else
        isProved = trial.isFree && fitOf(password) == Fit::Certain;
    if (isProved)
        m_archive.keyring().markProven(m_entry.cipher, password);
    if (isProved || tried == Finding::Wrong)
        known.note(m_id, password, isProved);
    return isProved ? Finding::Right : tried;
}

PasswordPolicy::Guess PasswordPolicy::guess(const Trial& trial, Keyring::Candidate* ofRun) const {
    const bool hasEncryptedHeaders = m_archive.info().encryptedHeaders;
    PasswordSearch search(m_archive.keyring(), m_job, m_entry.cipher, request(),
                          hasEncryptedHeaders ? PasswordScope::Known : PasswordScope::Asked);
    Keyring::Candidate* const likeliest = ofRun != nullptr ? ofRun : search.next();
    for (Keyring::Candidate* password = likeliest; password != nullptr;
         password = ofRun != nullptr ? nullptr : search.next()) {
        if (const Finding finding = examine(*password, trial); finding != Finding::Wrong)
            return {password, finding};
    }
    // Files have the password of the headers, so this one is damaged.
    return {likeliest, hasEncryptedHeaders ? Finding::Right : Finding::Wrong};
}

bool PasswordPolicy::lacksPassword(const Error& error) const {
    return categoryOf(error.kind) == Category::Password ||
           (error.kind == ErrorKind::DamageOrPassword &&
            std::ranges::all_of(
                m_archive.keyring().provenCandidates(m_entry.cipher),
                [this](const Keyring::Candidate* password) { return fitOf(*password) == Fit::Unlikely; }));
}

void settleDoubt(Error& error, const Archive& archive, EntryId id) {
    if (error.kind == ErrorKind::PasswordOrDamage &&
        !archive.keyring().provenCandidates(archive.entry(archive.holderOf(id)).cipher).empty())
        error.kind = ErrorKind::DamageOrPassword;
}

} // namespace rarebit
