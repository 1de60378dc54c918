#include "core/archive/index/index_builder.h"

#include "core/archive/index/small_data.h"
#include "core/base/limits.h"
#include "core/format/field_reader.h"
#include "core/text/utf8.h"

#include <utility>

namespace rarebit {
namespace {

Part partOf(const Entry& entry) {
    return {entry.volume, entry.dataOffset, entry.packedSize,
            entry.splitAfter ? entry.checksum() : Checksum(), entry.checksumKeyed};
}

/// Adds a part to a split entry. Only the last part's checksum is that of the file.
void joinPart(Entry& whole, EntryDetails& details, const Entry& piece) {
    const Part part = partOf(piece);
    whole.packedSize = saturatingAdd(details.parts.empty() ? 0 : whole.packedSize, part.size);
    details.parts.push_back(part);
    details.blake2sp = piece.details().blake2sp;
    whole.splitAfter = piece.splitAfter;
    whole.truncated = whole.truncated || piece.truncated;
    whole.checksumKind = piece.splitAfter ? ChecksumKind::None : piece.checksumKind;
    whole.checksumNumber = piece.checksumNumber;
    whole.checksumKeyed = piece.checksumKeyed;
    if (piece.sizeKnown && !whole.sizeKnown) {
        whole.size = piece.size;
        whole.sizeKnown = true;
    }
}

} // namespace

IndexBuilder::IndexBuilder(std::shared_ptr<const Storage> storage, std::shared_ptr<Keyring> keyring, Job& job)
    : m_storage(std::move(storage)), m_keyring(std::move(keyring)), m_job(job) {}

void IndexBuilder::addProblem(Error problem) {
    if (m_info.problems.size() >= limits::scanProblemCount)
        fail({.kind = ErrorKind::TooManyDamagedHeaders, .limit = limits::scanProblemCount});
    m_info.problems.push_back(std::move(problem));
}

void IndexBuilder::markGap() {
    m_afterGap = true;
    m_lastFileOpen = false;
}

void IndexBuilder::add(Header& header) {
    header.entry.volume = static_cast<u16>(m_info.volumes.size() - 1);
    header.entry.truncated = header.next > volume().size;
    countUnextracted(header);
    switch (header.kind) {
    case HeaderKind::File:
        addFile(header);
        countSlackOf(m_index->last());
        break;
    case HeaderKind::Comment: addComment(header); break;
    case HeaderKind::QuickOpen: m_info.hasQuickOpen = true; break;
    case HeaderKind::Authenticity: m_info.flags.authenticity = true; break;
    case HeaderKind::RecoveryRecord:
        m_info.flags.hasRecoveryRecord = true;
        volume().recoveryRecord = {header.offset, header.entry.dataOffset, header.entry.packedSize,
                                   header.parity};
        break;
    case HeaderKind::End:
        volume().endHeaderOffset = header.offset;
        volume().archiveEnd = header.next;
        volume().crc = header.volumeCrc;
        break;
    default: addToLastFile(header); break;
    }
}

void IndexBuilder::countUnextracted(const Header& header) {
    using enum HeaderKind;
    if ((header.kind == Stream || header.kind == ExtendedAttributes) && !header.entry.splitBefore)
        ++m_info.streamCount;
    if (header.kind == File
            ? !header.entry.hasContents()
            : header.kind == Other || header.kind == End || header.kind == Main || header.kind == Encryption)
        m_info.unknownDataSize = saturatingAdd(m_info.unknownDataSize, header.entry.packedSize);
}

/// Once its last part is known.
void IndexBuilder::countSlackOf(const Entry& entry) {
    const u64 needed = saturatingAdd(entry.size, entry.isEncrypted() ? sizeof(Block) : 0);
    if (entry.hasContents() && entry.codec == Codec::Stored && entry.sizeKnown && !entry.splitAfter &&
        entry.packedSize > needed)
        m_info.unknownDataSize = saturatingAdd(m_info.unknownDataSize, entry.packedSize - entry.size);
}

bool IndexBuilder::continuesLastFile(const Header& header) const {
    if (!header.entry.splitBefore || !awaitsContinuation())
        return false;
    const Entry& last = m_index->last();
    return last.storedName() == header.name &&
           (!last.sizeKnown || !header.entry.sizeKnown || last.size == header.entry.size) &&
           last.cipher == header.entry.cipher;
}

void IndexBuilder::addFile(Header& header) {
    if (continuesLastFile(header)) {
        joinPart(m_index->last(), m_index->detailsOfLast(), header.entry);
        m_lastFileOpen = true;
        return;
    }
    finishLastFile();
    Entry& entry = m_index->append(header.entry, header.name);
    m_lastFileOpen = true;
    entry.size = entry.sizeKnown && entry.type != EntryType::Directory ? entry.size : 0;
    if (entry.codec == Codec::Rar15)
        entry.solid = m_info.flags.solid;
    // A gap matters to the next entry that goes through the decoder.
    if (entry.hasContents() && entry.codec != Codec::Stored)
        entry.followsGap = std::exchange(m_afterGap, false);
    if (entry.splitBefore || entry.splitAfter)
        joinPart(entry, m_index->detailsOfLast(), header.entry);
    if (header.comment && admitComment(header.comment->size))
        m_index->detailsOfLast().comment =
            commentText(unpackEmbeddedComment(*header.comment, m_job.control), StoredText::Encoding::DosPage);
}

void IndexBuilder::finishLastFile() {
    if (m_index->size() == 0)
        return;
    const Entry& entry = m_index->last();
    if (!entry.targetIsData || !entry.details().linkTarget.bytes.empty() ||
        entry.size > limits::linkTargetLength || (entry.solid && entry.codec != Codec::Stored))
        return;
    if (const std::optional<std::string> target = readSmall(entry))
        m_index->detailsOfLast().linkTarget = {std::string(textBeforeZero(asBytes(*target))),
                                               StoredText::Encoding::WindowsPage};
}

std::optional<std::string> IndexBuilder::readSmall(const Entry& entry) {
    if (!m_keyBudget.admits(entry.details().encryption))
        return std::nullopt;
    return readSmallEntry(entry, *m_storage, m_info.volumes, *m_keyring, m_job);
}

void IndexBuilder::addToLastFile(Header& header) {
    if (!m_lastFileOpen || header.entry.splitBefore)
        return;
    if (header.kind == HeaderKind::Stream)
        m_index->detailsOfLast().streams.push_back({header.name, header.entry.size});
    else if (header.kind == HeaderKind::Acl)
        m_index->detailsOfLast().hasAcl = true;
    else if (header.kind == HeaderKind::ExtendedAttributes)
        m_index->detailsOfLast().hasExtendedAttributes = true;
    else if (header.kind == HeaderKind::Owner)
        m_index->detailsOfLast().owner = header.details().owner;
}

bool IndexBuilder::admitComment(u64 size) {
    if (size <= limits::commentSize && m_commentBytes + size <= limits::allCommentsSize) {
        m_commentBytes += size;
        return true;
    }
    addProblem({.kind = ErrorKind::CommentTooLarge,
                .limit = size > limits::commentSize ? limits::commentSize : limits::allCommentsSize});
    return false;
}

StoredText IndexBuilder::commentText(std::optional<std::string> bytes, StoredText::Encoding encoding) {
    if (!bytes) {
        addProblem({.kind = ErrorKind::DamagedComment, .file = volume().path});
        return {};
    }
    std::string_view text = textBeforeZero(asBytes(*bytes));
    if (encoding != StoredText::Encoding::Utf8)
        text = text.substr(0, text.find('\x1A')); // The DOS end-of-file mark.
    return {std::string(text), encoding};
}

void IndexBuilder::addArchiveComment(const EmbeddedComment& comment) {
    if (m_info.comment.bytes.empty() && admitComment(comment.size))
        m_info.comment =
            commentText(unpackEmbeddedComment(comment, m_job.control), StoredText::Encoding::DosPage);
}

void IndexBuilder::addComment(Header& header) {
    if (header.comment) {
        addArchiveComment(*header.comment);
        return;
    }
    if (!header.entry.splitBefore) {
        m_comment = header.entry;
        m_commentDetails = header.entry.details();
        m_comment.rareFields = &m_commentDetails;
    } else if (!m_comment.splitAfter) {
        return;
    }
    if (header.entry.splitBefore || header.entry.splitAfter)
        joinPart(m_comment, m_commentDetails, header.entry);
    // Later volumes may repeat the archive's comment before their first file.
    const bool ofFile = m_info.container == Container::Rar4 && m_lastFileOpen &&
                        m_index->last().volume == header.entry.volume;
    const bool repeated =
        !ofFile && (!m_info.comment.bytes.empty() || m_commentVolume == header.entry.volume);
    if (m_comment.splitAfter || repeated || !admitComment(m_comment.size))
        return;
    if (!ofFile)
        m_commentVolume = header.entry.volume;

    std::optional<std::string> bytes = readSmall(m_comment);
    if (bytes && header.utf16Comment)
        bytes = utf16BytesToUtf8(asBytes(*bytes));
    const bool unicode = header.utf16Comment || m_info.container == Container::Rar5;
    (ofFile ? m_index->detailsOfLast().comment : m_info.comment) = commentText(
        std::move(bytes), unicode ? StoredText::Encoding::Utf8 : StoredText::Encoding::WindowsPage);
}

Archive::Contents IndexBuilder::snapshot() const {
    const EntryId count = m_info.complete || m_index->size() == 0 ? m_index->size() : m_index->size() - 1;
    return {m_info, m_index, m_index->view(count), m_storage, m_keyring, m_entryPasswords};
}

Archive::Contents IndexBuilder::soFar() {
    if (!awaitsContinuation())
        finishLastFile();
    return {m_info, m_index, m_index->viewWithLast(), m_storage, m_keyring, m_entryPasswords};
}

Archive::Contents IndexBuilder::finish() {
    finishLastFile();
    m_info.complete = true;
    return snapshot();
}

} // namespace rarebit
