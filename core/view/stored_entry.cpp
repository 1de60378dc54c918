#include "core/view/stored_entry.h"

#include "core/archive/reading/packed_reader.h"
#include "core/archive/reading/password_search.h"
#include "core/crypto/key_derivation.h"

#include <algorithm>

namespace rarebit {

bool StoredEntry::canServe(const Entry& entry) {
    return entry.codec == Codec::Stored && entry.sizeKnown && entry.size > 0 &&
           (!entry.isEncrypted() || entry.cipher == Cipher::Aes128 || entry.cipher == Cipher::Aes256);
}

StoredEntry::StoredEntry(const Archive& archive, EntryId id, Job& job)
    : m_archive(archive),
      m_id(id),
      m_entry(archive.entry(id)),
      m_job(job),
      m_volumes(archive.storage(), archive.info().volumes) {
    const Part onlyPart{.volume = m_entry.volume, .offset = m_entry.dataOffset, .size = m_entry.packedSize};
    u64 start = 0;
    for (Part part : m_entry.isSplit() ? std::span(m_entry.details().parts) : std::span(&onlyPart, 1)) {
        if (m_entry.splitBefore || part.volume != m_entry.volume + m_extents.size())
            break;
        const u64 volumeSize = archive.info().volumes[part.volume].size;
        const u64 stated =
            std::exchange(part.size, std::min(part.size, volumeSize - std::min(volumeSize, part.offset)));
        m_extents.push_back({std::exchange(start, start + part.size), part});
        if (part.size < stated)
            break;
    }
    m_hasher.start(m_entry.checksumKind);
}

void StoredEntry::unlock(const JobControl& reader) {
    if (!m_entry.isEncrypted() || m_keys)
        return;
    const CipherParameters& parameters = m_entry.details().encryption;
    Keyring& keyring = m_archive.keyring();
    const bool provenByHeaders = m_archive.info().encryptedHeaders && !parameters.verifier;
    PasswordSearch search(keyring, m_job, m_entry.cipher,
                          {.archive = m_archive.info().path,
                           .entry = std::string(m_archive.path(m_id)),
                           .certain = parameters.verifier.has_value()},
                          provenByHeaders ? PasswordScope::Proven : PasswordScope::Asked);
    if (parameters.verifier) {
        m_keys = keyring.keysFor(search.findByVerifier(parameters), parameters, reader);
        return;
    }
    try {
        while (Keyring::Candidate* candidate = search.next()) {
            m_keys = keyring.keysFor(*candidate, parameters, reader);
            if (provenByHeaders)
                return;
            if (fitsKeys(candidate->proven, reader)) {
                if (m_entry.checksumKind != ChecksumKind::None)
                    keyring.markProven(m_entry.cipher, *candidate);
                return;
            }
        }
        fail(keyring.passwordCount() == 0 ? ErrorKind::PasswordNeeded : ErrorKind::PasswordOrDamage);
    } catch (...) {
        m_keys.reset();
        throw;
    }
}

/// Without a verifier only the checksum can tell, which takes reading it all. A large entry is spared that
/// where the zeros that fill its last block are evidence enough.
bool StoredEntry::fitsKeys(bool isProven, const JobControl& reader) {
    constexpr size_t tellingPadding = 4;
    m_hasher.start(m_entry.checksumKind);
    m_hashed = 0;
    m_computed.reset();
    if (m_entry.size > largestAlwaysVerified) {
        if (isProven && m_archive.keyring().passwordCount() == 1)
            return true;
        std::vector<u8> padding((sizeof(Block) - m_entry.size % sizeof(Block)) % sizeof(Block));
        readPlain(m_entry.size, padding);
        if (padding.size() >= tellingPadding && std::ranges::count(padding, 0) == std::ssize(padding))
            return true;
    }
    hashUpTo(m_entry.size, reader);
    return !verdict();
}

void StoredEntry::readPacked(u64 offset, MutableBytes buffer) {
    auto extent = std::ranges::upper_bound(m_extents, offset, {}, &Extent::start);
    for (extent -= extent != m_extents.begin() ? 1 : 0; extent != m_extents.end() && !buffer.empty();
         ++extent) {
        const u64 within = offset - extent->start;
        if (within >= extent->part.size)
            continue;
        const MutableBytes piece = buffer.first(std::min<u64>(buffer.size(), extent->part.size - within));
        const InputFile& volume = m_volumes.open(extent->part.volume);
        if (volume.read(extent->part.offset + within, piece).size() != piece.size())
            fail({.kind = ErrorKind::FileChanged, .file = volume.path()});
        offset += piece.size();
        buffer = buffer.subspan(piece.size());
    }
    if (!buffer.empty())
        fail(gapIn(m_entry, m_archive.info().volumes).value_or(Error{.kind = ErrorKind::DataEndsEarly}));
}

void StoredEntry::readPlain(u64 offset, MutableBytes buffer) {
    if (!m_keys || buffer.empty()) {
        readPacked(offset, buffer);
        return;
    }
    // In CBC a block needs only the one before it, which itself comes out wrong and is thrown away.
    constexpr u64 block = sizeof(Block);
    const u64 first = offset < block ? 0 : offset / block * block - block;
    m_cipherText.resize((offset + buffer.size() - first + block - 1) / block * block);
    readPacked(first, m_cipherText);
    makeDecryptor(m_entry.details().encryption, *m_keys)->decrypt(m_cipherText);
    std::memcpy(buffer.data(), m_cipherText.data() + (offset - first), buffer.size());
}

void StoredEntry::hashUpTo(u64 end, const JobControl& reader) {
    for (std::vector<u8> piece; m_hashed < end; m_hashed += piece.size()) {
        reader.checkpoint();
        m_job.control.checkpoint();
        piece.resize(std::min(end - m_hashed, 256 * KiB));
        readPlain(m_hashed, piece);
        m_hasher.update(piece);
    }
}

/// Once all is hashed.
std::optional<Error> StoredEntry::verdict() {
    if (!m_computed)
        m_computed = m_hasher.finish();
    if (m_computed->kind == ChecksumKind::None)
        return std::nullopt;
    const Checksum computed =
        m_entry.checksumKeyed && m_keys ? keyedChecksum(*m_computed, *m_keys) : *m_computed;
    if (computed == m_entry.checksum())
        return std::nullopt;
    return Error{.kind = ErrorKind::ChecksumMismatch,
                 .text = computed.toHex(),
                 .expected = m_entry.checksum().toHex()};
}

void StoredEntry::read(u64 offset, MutableBytes buffer, const JobControl& reader) {
    // The kernel's reads ahead can overtake each other.
    constexpr u64 longestDetour = 2 * MiB;
    unlock(reader);
    readPlain(offset, buffer);
    const u64 end = offset + buffer.size();
    const bool isLast = end == m_entry.size;
    if (offset > m_hashed && ((m_hashed > 0 && offset - m_hashed <= longestDetour) ||
                              (isLast && m_entry.size <= largestAlwaysVerified)))
        hashUpTo(offset, reader);
    if (offset <= m_hashed && end > m_hashed) {
        m_hasher.update(buffer.last(end - m_hashed));
        m_hashed = end;
    }
    std::optional<Error> error = isLast ? gapIn(m_entry, m_archive.info().volumes) : std::nullopt;
    if (!error && isLast && m_hashed == end)
        error = verdict();
    if (error)
        fail(*error);
}

} // namespace rarebit
