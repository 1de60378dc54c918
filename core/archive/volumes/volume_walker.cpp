#include "core/archive/volumes/volume_walker.h"

#include "core/base/limits.h"

#include <algorithm>

namespace rarebit {

VolumeWalker::VolumeWalker(std::shared_ptr<InputFile> file, Keyring& keyring, KeyBudget& keyBudget, Job& job,
                           PasswordScope scope)
    : m_input(std::move(file)),
      m_keyring(keyring),
      m_keyBudget(keyBudget),
      m_job(job),
      m_scope(scope),
      m_signature(findSignature(m_input)),
      m_reader(m_signature.makeReader(m_input)),
      m_search(m_input, *m_reader, m_signature.container, job.control),
      m_start(m_signature.firstHeaderOffset()) {
    // Not a self-extractor, then, but an archive stored in one that has lost its signature.
    if (m_signature.offset > 0 && !startsLikeProgram() && m_search.isStoredInAnother(m_start)) {
        m_signature.offset = 0;
        m_position = m_start = m_signature.firstHeaderOffset();
        return;
    }
    const auto startsWith = [&](HeaderKind kind) {
        return m_reader->read(m_start, m_header) == ReadResult::Valid && m_header.kind == kind;
    };
    if (startsWith(HeaderKind::Encryption)) {
        m_start = m_header.next;
        unlock(CipherParameters(m_header.headerEncryption));
    }
    if (startsWith(HeaderKind::Main)) {
        if (m_header.archive.quickOpenDistance != 0) {
            m_recordOffset = saturatingAdd(m_start, m_header.archive.quickOpenDistance);
            m_search.ignoreFilesBehind(m_recordOffset);
        }
        m_start = m_header.next;
        m_flags = m_header.archive;
        m_comment = m_header.comment;
        if (m_header.headerEncryption.cipher != Cipher::None && m_start < m_input.size())
            unlock(CipherParameters(m_header.headerEncryption));
    }
    m_position = m_start;
}

bool VolumeWalker::startsLikeProgram() {
    return looksLikeProgram(asText(m_input.view(0, 4)));
}

void VolumeWalker::unlock(const CipherParameters& parameters) {
    m_encrypted = true;
    if (!m_keyBudget.admits(parameters))
        fail({.kind = parameters.roundsLog2 > limits::keyDerivationLog2 ? ErrorKind::TooManyKeyRounds
                                                                        : ErrorKind::TooManyCostlyKeys,
              .file = file().path(),
              .number = parameters.roundsLog2,
              .limit = limits::keyDerivationLog2});
    PasswordSearch search(m_keyring, m_job, parameters.cipher,
                          {.archive = file().path(), .entry = {}, .certain = parameters.verifier.has_value()},
                          m_scope);
    if (parameters.verifier) {
        opensWith(search.findByVerifier(parameters), parameters);
        return;
    }
    while (Keyring::Candidate* candidate = search.next()) {
        if (opensWith(*candidate, parameters)) {
            m_keyring.markProven(parameters.cipher, *candidate);
            return;
        }
    }
    fail(m_keyring.passwordCount() == 0 ? ErrorKind::PasswordNeeded : ErrorKind::PasswordOrDamage);
}

bool VolumeWalker::opensWith(Keyring::Candidate& candidate, const CipherParameters& parameters) {
    m_reader->decryptWith(parameters, [this, &candidate](const CipherParameters& salted) {
        return m_keyring.keysFor(candidate, salted, m_job.control);
    });
    if (isSoundAt(m_start) && m_header.kind != HeaderKind::Other)
        return true;
    // A second opinion, in case the first header is damaged: RAR 3's end block has one of two sizes.
    const auto endsWithBlockOf = [&](u64 size) {
        return m_input.size() >= m_start + size && isSoundAt(m_input.size() - size) &&
               m_header.kind == HeaderKind::End;
    };
    return parameters.cipher == Cipher::Aes128 && (endsWithBlockOf(24) || endsWithBlockOf(40));
}

Header* VolumeWalker::quickOpenHeader() {
    const bool isThere =
        m_recordOffset != 0 && isSoundAt(m_recordOffset) && m_header.kind == HeaderKind::QuickOpen;
    return isThere ? &m_header : nullptr;
}

void VolumeWalker::useRecord(QuickOpenRecord record, bool trusts) {
    m_record = std::move(record);
    m_trustsRecord = trusts;
}

/// Only whole files with data are taken: reading them confirms their header, and no volume is judged by it. A
/// copy that leads nowhere ends the trust, lest a sound archive be called damaged.
bool VolumeWalker::takeCopy() {
    const Bytes copy = m_trustsRecord ? copyAt(m_position) : Bytes();
    const auto readCopy = [&] {
        m_input.substitute(m_position, copy);
        const bool isSound = isSoundAt(m_position);
        m_input.substitute(0, {});
        return isSound && m_header.kind == HeaderKind::File && m_header.entry.type == EntryType::File &&
               m_header.entry.packedSize > 0 && !m_header.entry.splitBefore && !m_header.entry.splitAfter &&
               m_header.entry.dataOffset == m_position + copy.size();
    };
    if (copy.empty() || !readCopy())
        return false;
    if (m_header.next == m_recordOffset || !copyAt(m_header.next).empty())
        return true;
    m_trustsRecord = m_header.next < m_recordOffset && isSoundAt(m_header.next);
    return m_trustsRecord && readCopy();
}

Bytes VolumeWalker::storedHeader() {
    return m_input.view(m_header.offset, m_header.entry.dataOffset - m_header.offset);
}

HeaderMark VolumeWalker::markOfHeader() {
    return HeaderMark::of(m_header.offset, m_gaveCopy ? copyAt(m_header.offset) : storedHeader());
}

void VolumeWalker::rewind() {
    m_position = m_start;
    m_ended = false;
    m_problems.clear();
}

bool VolumeWalker::isSoundAt(u64 offset) {
    return m_reader->read(offset, m_header) == ReadResult::Valid;
}

Header* VolumeWalker::next() {
    const auto truncation = [&] {
        return Error{.kind = ErrorKind::Truncated, .file = file().path(), .number = m_input.size()};
    };
    while (!m_ended) {
        m_job.control.checkpoint();
        if (m_position >= m_input.size()) {
            // Only RAR 5 always writes an end header.
            if (m_position > m_input.size() || m_signature.container == Container::Rar5 ||
                m_position == m_signature.firstHeaderOffset())
                m_problems.push_back(truncation());
            break;
        }
        m_gaveCopy = takeCopy();
        const ReadResult result = m_gaveCopy ? ReadResult::Valid : m_reader->read(m_position, m_header);
        if (result == ReadResult::Valid && (m_flags || m_position != m_start)) {
            if (const Bytes copy = m_gaveCopy ? Bytes() : copyAt(m_position); !copy.empty())
                m_recordDisagrees = m_recordDisagrees || !std::ranges::equal(copy, storedHeader());
            m_position = m_header.next;
            m_ended = m_header.kind == HeaderKind::End;
            return &m_header;
        }
        const std::optional<u64> found = m_search.findAfter(m_position, m_header.next);
        m_problems.push_back(
            !found && result == ReadResult::Truncated
                ? truncation()
                : Error{.kind = ErrorKind::DamagedHeader, .file = file().path(), .number = m_position});
        if (!found || m_problems.size() > limits::scanProblemCount)
            break;
        m_position = *found;
    }
    m_ended = true;
    return nullptr;
}

} // namespace rarebit
