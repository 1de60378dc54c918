#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"
#include "core/crypto/key_budget.h"

namespace rarebit {

/// Turns the headers of a set's volumes into entries: joins the parts of split files, and attaches
/// comments, owners and streams to the file before them.
class IndexBuilder {
public:
    IndexBuilder(std::shared_ptr<const Storage> storage, std::shared_ptr<Keyring> keyring, Job& job);

    ArchiveInfo& info() { return m_info; }
    void addProblem(Error problem);
    /// A header of the last volume in info().
    void add(Header& header);
    void addArchiveComment(const EmbeddedComment& comment);
    /// See readSmallEntry().
    std::optional<std::string> readSmall(const Entry& entry);
    /// Says that headers were lost here.
    void markGap();

    /// Whether the last file goes on in the next volume.
    bool awaitsContinuation() const { return m_index->size() > 0 && m_index->last().splitAfter; }
    bool continuesLastFile(const Header& header) const;

    /// The entries that are final so far.
    Archive::Contents snapshot() const;
    /// At the end of a volume: all entries, of which the last may await further parts.
    Archive::Contents soFar();
    Archive::Contents finish();

private:
    void countUnextracted(const Header& header);
    void countSlackOf(const Entry& entry);
    void addFile(Header& header);
    void addComment(Header& header);
    void addToLastFile(Header& header);
    void finishLastFile();
    bool admitComment(u64 size);
    StoredText commentText(std::optional<std::string> bytes, StoredText::Encoding encoding);
    Volume& volume() { return m_info.volumes.back(); }

    std::shared_ptr<const Storage> m_storage;
    std::shared_ptr<Keyring> m_keyring;
    std::shared_ptr<EntryPasswords> m_entryPasswords = std::make_shared<EntryPasswords>();
    Job& m_job;
    ArchiveInfo m_info;
    std::shared_ptr<EntryIndex> m_index = std::make_shared<EntryIndex>();
    bool m_lastFileOpen = false; ///< Headers that describe a file belong to the last one.
    bool m_afterGap = false;
    u64 m_commentBytes = 0;
    KeyBudget m_keyBudget;
    std::optional<u16> m_commentVolume; ///< The latest in which the archive's comment was tried.
    Entry m_comment;                    ///< Being joined across volumes.
    EntryDetails m_commentDetails;
};

} // namespace rarebit
