#include "core/view/stored_entry.h"

#include "core/archive/growing_archive.h"
#include "core/archive/reading/packed_reader.h"
#include "core/archive/reading/password_policy.h"
#include "core/archive/reading/verification.h"
#include "core/base/limits.h"

#include <algorithm>

namespace rarebit {

bool StoredEntry::canServe(const Entry& entry) {
    return entry.codec == Codec::Stored && entry.sizeKnown && entry.size > limits::storedSizeAlwaysVerified &&
           SeekableData::canSeek(entry);
}

StoredEntry::StoredEntry(std::shared_ptr<const Archive> archive, EntryId id, Job& job)
    : m_archive(std::move(archive)), m_id(id), m_job(job), m_data(*m_archive, entry()) {
    startChecking();
}

bool StoredEntry::moveTo(const std::shared_ptr<const Archive>& later) {
    const std::optional<EntryId> id = counterpartIn(*later, entry());
    if (later == m_archive || !id)
        return false;
    m_archive = later;
    m_id = *id;
    m_data = SeekableData(*m_archive, entry());
    if (m_checked == 0)
        startChecking();
    return true;
}

void StoredEntry::unlock(const JobControl& reader) {
    if (!entry().isEncrypted() || m_keys)
        return;
    const PasswordPolicy policy(*m_archive, m_id, m_job);
    std::optional<Error> result;
    const auto trial = [&](Keyring::Candidate& password) {
        StoredEntry tried(m_archive, m_id, m_job);
        tried.m_keys = policy.keys(&password);
        result = faultOf([&] { tried.checkUpTo(entry().size, reader); });
        result = result ? result : tried.verdict();
        return PasswordPolicy::findingOf(result);
    };
    const PasswordPolicy::Guess guess =
        PasswordPolicy::lacksVerifier(entry()) ? policy.guess({trial}) : PasswordPolicy::Guess();
    if (guess.password != nullptr && guess.finding != PasswordPolicy::Finding::Right)
        fail(guess.finding == PasswordPolicy::Finding::Undecided && result
                 ? *result
                 : Error{.kind = ErrorKind::PasswordOrDamage});
    m_keys = policy.keys(guess.password);
}

void StoredEntry::startChecking() {
    m_hasher.start(checksumKindOf(entry(), m_archive->info().container));
}

/// A part's checksum is of its bytes as stored, which are at hand only if they are not encrypted.
void StoredEntry::checkParts(Bytes next) {
    const std::span<const SeekableData::Extent> extents = m_data.extents();
    for (u64 offset = m_checked; !next.empty() && m_partIndex < extents.size();) {
        const auto& [start, part] = extents[m_partIndex];
        const Part& stated = entry().details().parts[m_partIndex];
        if (offset == start)
            m_partHasher.start(checksumKindOf(stated, nullptr));
        const Bytes piece = next.first(std::min<u64>(next.size(), start + stated.size - offset));
        m_partHasher.update(piece);
        next = next.subspan(piece.size());
        offset += piece.size();
        if (offset < start + stated.size)
            return;
        ++m_partIndex;
        if (!partIsSound(stated, m_partHasher.finish(), nullptr) && !m_damagedVolume)
            m_damagedVolume = part.volume;
    }
}

void StoredEntry::check(Bytes next) {
    if (entry().isSplit() && !m_keys)
        checkParts(next);
    m_hasher.update(next);
    m_checked += next.size();
}

void StoredEntry::checkUpTo(u64 end, const JobControl& reader) {
    for (std::vector<u8> piece; m_checked < end; check(piece)) {
        reader.checkpoint();
        m_job.control.checkpoint();
        piece.resize(std::min(end - m_checked, 256 * KiB));
        m_data.read(m_checked, piece, keys());
    }
}

/// Once all is checked.
std::optional<Error> StoredEntry::verdict() {
    if (!m_computed)
        m_computed = m_hasher.finish();
    return m_damagedVolume ? volumeError(m_archive->info().volumes, *m_damagedVolume)
                           : checksumError(entry(), *m_computed, keys());
}

void StoredEntry::read(u64 offset, MutableBytes buffer, const JobControl& reader) {
    // The kernel's reads ahead can overtake each other.
    constexpr u64 longestDetour = 2 * MiB;
    unlock(reader);
    m_data.read(offset, buffer, keys());
    const u64 end = offset + buffer.size();
    if (offset > m_checked && m_checked > 0 && offset - m_checked <= longestDetour)
        checkUpTo(offset, reader);
    if (offset <= m_checked && end > m_checked)
        check(buffer.last(end - m_checked));
    std::optional<Error> error =
        end == entry().size ? gapIn(entry(), m_archive->info().volumes) : std::nullopt;
    if (!error && end == entry().size && m_checked == end)
        error = verdict();
    if (error)
        fail(*error);
}

} // namespace rarebit
