#pragma once

#include "core/archive/entry_tree.h"
#include "core/base/file_status.h"
#include "core/extract/written_item.h"

#include <map>

namespace rarebit {

enum class Verdict : u8 {
    NotTested, ///< Not selected, skipped, or not reached.
    Intact,
    NoChecksum,
    ChecksumMismatch,
    DamagedData,
    WrongPassword,
    MissingVolume,
    Unreadable, ///< For a cause that says nothing about the archive: the disk, a limit, an unknown method.
};

/// Whether the entry was read whole, and nothing speaks against it.
inline bool isSound(Verdict verdict) {
    return verdict == Verdict::Intact || verdict == Verdict::NoChecksum;
}

/// What a test or an extraction found. The scan's own problems are in the archive's info().
struct Report {
    std::vector<Verdict> verdicts;     ///< By entry.
    std::vector<Error> problems;       ///< In entry order; then those of the whole job, such as Cancelled.
    std::vector<std::string> topItems; ///< The paths of what an extraction put directly into its destination.
    std::string folder; ///< Where the top of the tree went: the destination, or a new folder in it.
    std::map<NodeId, std::string> renamedFolders;
    std::vector<WrittenItem> written;    ///< By entry; empty unless the extraction's options ask for it.
    std::optional<FileIdentity> newItem; ///< What PathMode::OneNewItem has made.
    bool isFolded = false;               ///< See ExtractOptions::foldedFolder.

    bool wasCancelled() const;
};

/// The category that decides the outcome; nothing if there is no problem.
std::optional<Category> worstOf(std::span<const Error> problems);

/// Hears how reading an entry has ended, on whichever thread that was.
using ResultHandler = std::function<void(EntryId, const std::optional<Error>&)>;

/// Collects a Report from several threads.
class ReportBuilder {
public:
    explicit ReportBuilder(const Archive& archive, ResultHandler onResult = {});

    /// Records how reading an entry's contents ended. Threads must not share an entry.
    void setResult(EntryId id, const std::optional<Error>& error);
    void addProblem(EntryId id, Error problem);
    void noteRenamedFolder(NodeId node, std::string name) { m_report.renamedFolders[node] = std::move(name); }
    /// Without this, noteWritten() does nothing.
    void recordWrittenItems() { m_report.written.resize(m_archive.size()); }
    bool recordsWrittenItems() const { return !m_report.written.empty(); }
    /// `describe` gives the WrittenItem. Threads must not share an entry.
    template <typename Describe> void noteWritten(EntryId id, Describe describe) {
        if (recordsWrittenItems())
            m_report.written[id] = describe();
    }
    void addProblem(Error problem);
    bool hasProblems() const;
    bool wasCancelled() const;
    Report finish();

private:
    const Archive& m_archive;
    ResultHandler m_onResult;
    mutable std::mutex m_mutex;
    Report m_report;
};

} // namespace rarebit
