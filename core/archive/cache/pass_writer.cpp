#include "core/archive/cache/pass_writer.h"

namespace rarebit {

std::optional<Error> PassWriter::readMember(RunReader& reader, EntryId id) {
    constexpr u64 largestHeldBack = 4 * MiB;
    const Entry& entry = m_archive.entry(id);
    const Keyring& keyring = m_archive.keyring();
    const bool isGuessed = entry.isEncrypted() && !entry.details().encryption.verifier;
    m_holdsBack = isGuessed && entry.sizeKnown && entry.size <= largestHeldBack;
    m_trustsPassword = isGuessed && (m_archive.info().encryptedHeaders || keyring.passwordCount() == 1) &&
                       !keyring.provenCandidates(entry.cipher).empty();
    m_trustFailed = false;
    m_memberStart = size();

    std::optional<Error> error = reader.readNext(this);
    if (m_holdsBack && !error)
        append(m_held);
    m_held.clear();
    if (m_trustFailed && !error)
        error = Error{.kind = ErrorKind::PasswordOrDamage};
    return error;
}

void PassWriter::write(Bytes data) {
    if (m_holdsBack)
        m_held.insert(m_held.end(), data.begin(), data.end());
    else if (!m_trustFailed)
        append(data);
}

void PassWriter::restart() {
    m_held.clear();
    m_trustFailed = m_published > m_memberStart;
    if (!m_trustFailed)
        m_pending.resize(m_memberStart - m_published);
}

void PassWriter::append(Bytes data) {
    while (!data.empty()) {
        if (m_pending.empty())
            m_pending.reserve(std::min<u64>(BlockCache::blockSize, m_expectedSize));
        const Bytes piece = data.first(std::min(data.size(), BlockCache::blockSize - m_pending.size()));
        m_pending.insert(m_pending.end(), piece.begin(), piece.end());
        data = data.subspan(piece.size());
        if (m_pending.size() == BlockCache::blockSize)
            finish();
    }
}

void PassWriter::finish() {
    m_published += m_pending.size();
    if (!m_pending.empty())
        m_publish(std::exchange(m_pending, {}));
}

} // namespace rarebit
