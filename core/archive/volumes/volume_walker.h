#pragma once

#include "core/archive/reading/password_search.h"
#include "core/archive/volumes/header_search.h"
#include "core/archive/volumes/volume.h"
#include "core/crypto/key_budget.h"
#include "core/format/quick_open.h"
#include "core/format/signature.h"

#include <utility>

namespace rarebit {

/// Yields the sound headers of one volume in order. After a damaged one it finds the next and goes on.
class VolumeWalker {
public:
    /// Reads up to the main header, asking for a password if the headers are encrypted.
    VolumeWalker(std::shared_ptr<InputFile> file, Keyring& keyring, KeyBudget& keyBudget, Job& job,
                 PasswordScope scope = PasswordScope::Asked);

    const InputFile& file() const { return m_input.file(); }
    const Signature& signature() const { return m_signature; }
    /// Nothing if the main header is damaged.
    const std::optional<ArchiveFlags>& flags() const { return m_flags; }
    const std::optional<EmbeddedComment>& embeddedComment() const { return m_comment; }
    bool hasEncryptedHeaders() const { return m_encrypted; }

    /// The header of the quick-open record that the main header points to, if it is there. Valid until
    /// next().
    Header* quickOpenHeader();
    /// From now on, next() compares the headers with the record's copies; or, if it `trusts` them, gives the
    /// copies of those of files with data, and spares the disk a jump for each.
    void useRecord(QuickOpenRecord record, bool trusts);
    bool recordDisagrees() const { return m_recordDisagrees; }
    /// Whether the header that next() has just given is the record's copy.
    bool gaveCopy() const { return m_gaveCopy; }

    /// The header after the main header, then each following one; null at the end. Valid until the next call.
    Header* next();
    /// Of the header that next() has just given.
    HeaderMark markOfHeader();
    void rewind();
    /// Without going through the headers.
    bool endsWithEndHeader() { return m_search.closingHeader().has_value(); }
    /// What was wrong since the last call of this.
    std::vector<Error> takeProblems() { return std::exchange(m_problems, {}); }
    bool hasProblems() const { return !m_problems.empty(); }

private:
    void unlock(const CipherParameters& parameters);
    bool opensWith(Keyring::Candidate& candidate, const CipherParameters& parameters);
    Bytes copyAt(u64 offset) const { return m_record ? m_record->copyOf(offset) : Bytes(); }
    bool takeCopy();
    Bytes storedHeader();
    bool isSoundAt(u64 offset);
    bool startsLikeProgram();

    BufferedInput m_input;
    Keyring& m_keyring;
    KeyBudget& m_keyBudget;
    Job& m_job;
    PasswordScope m_scope;
    Signature m_signature;
    std::unique_ptr<HeaderReader> m_reader;
    HeaderSearch m_search;
    std::optional<ArchiveFlags> m_flags;
    std::optional<EmbeddedComment> m_comment;
    bool m_encrypted = false;
    Header m_header;
    u64 m_start = 0;
    u64 m_position = 0;
    bool m_ended = false;
    u64 m_recordOffset = 0;
    std::optional<QuickOpenRecord> m_record;
    bool m_trustsRecord = false;
    bool m_recordDisagrees = false;
    bool m_gaveCopy = false;
    std::vector<Error> m_problems;
};

} // namespace rarebit
