#pragma once

#include "core/archive/index/entry_index.h"
#include "core/archive/volumes/volume.h"
#include "core/crypto/entry_passwords.h"

#include <unordered_map>

namespace rarebit {

/// All that the scan learned, apart from the entries.
struct ArchiveInfo {
    std::string path; ///< The volume that was opened.
    Container container = Container::Rar5;
    ArchiveFlags flags;
    bool mainHeaderDamaged = false;
    bool encryptedHeaders = false;
    bool hasQuickOpen = false;
    bool complete = false; ///< False in the snapshots of a scan under way.
    StoredText comment;
    std::vector<Volume> volumes; ///< By number, missing ones included.
    std::vector<Error> problems;
    // These two are never extracted.
    u64 streamCount = 0;     ///< NTFS streams and sets of extended attributes.
    u64 unknownDataSize = 0; ///< In blocks of unknown types, and in those that should have no data.

    /// Whether a quick-open record was trusted, so that real headers may say something else.
    bool isListedFromRecord() const;
    /// See setNameOf().
    std::string name() const;
    /// The files that it is read from, sorted: its volumes, or their pieces.
    std::vector<std::string> files() const;
};

/// A scanned archive. It never changes, so any thread may read it.
class Archive {
public:
    struct Contents {
        ArchiveInfo info;
        std::shared_ptr<const EntryIndex> index;
        EntryIndex::View entries;
        std::shared_ptr<const Storage> storage;
        std::shared_ptr<Keyring> keyring;
        std::shared_ptr<EntryPasswords> entryPasswords = std::make_shared<EntryPasswords>();
    };

    /// `encoding` is the code page of text that is not stored as Unicode; empty to detect it.
    Archive(Contents contents, const std::string& encoding, const JobControl& control = {});
    std::shared_ptr<const Archive> withEncoding(const std::string& encoding,
                                                const JobControl& control = {}) const;

    const ArchiveInfo& info() const { return m_contents.info; }
    const Storage& storage() const { return *m_contents.storage; }
    Keyring& keyring() const { return *m_contents.keyring; }

    EntryPasswords& entryPasswords() const { return *m_contents.entryPasswords; }
    EntryId size() const { return m_contents.entries.size(); }
    const Entry& entry(EntryId id) const { return m_contents.entries[id]; }
    /// With slashes, and not made safe: see EntryTree. UTF-8, unless a Unix name was not.
    std::string_view path(EntryId id) const;
    std::string linkTarget(EntryId id) const;
    std::string comment(EntryId id) const;
    std::string comment() const;
    /// For a hard link or a copy: the earlier entry that it names.
    std::optional<EntryId> referencedEntry(EntryId id) const;
    /// For a hard link: the file or copy that it is another name of. Any other entry is its own.
    EntryId linkedFile(EntryId id) const;
    /// The entry whose data are this one's contents: itself, or the end of its chain of references.
    std::optional<EntryId> contentsEntry(EntryId id) const;
    /// The same, or the entry itself where there is none.
    EntryId holderOf(EntryId id) const { return contentsEntry(id).value_or(id); }

    /// The page in use for names; empty if none needs one.
    const std::string& nameEncoding() const { return m_nameEncoding; }
    bool hasLegacyText() const { return m_hasLegacyText; }

private:
    struct Reference {
        EntryId named = 0;
        EntryId contents = 0;
        EntryId linkedFile = 0;
    };

    void decodeNames(const JobControl& control);
    void decodeRawNames(const JobControl& control);
    void resolveReferences(const JobControl& control);
    std::string decodeComment(const StoredText& text) const;

    Contents m_contents;
    std::string m_chosenEncoding;
    std::string m_nameEncoding;
    bool m_hasLegacyText = false;
    std::unordered_map<EntryId, std::string> m_decodedNames;
    std::unordered_map<EntryId, Reference> m_references;
};

} // namespace rarebit
