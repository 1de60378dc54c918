#pragma once

#include "core/archive/cache/decoded_runs.h"
#include "core/archive/growing_archive.h"
#include "core/view/stored_entry.h"

namespace rarebit {

/// Reads an archive's entries at any offset, in any order, from any number of threads.
///
/// Bytes are served before they are verified, but an entry's last bytes only after. The exception is a large
/// stored entry, whose end a reader that has skipped part of it gets unverified.
class RandomReader {
public:
    /// What one who keeps copies of an entry's bytes for several readers, as the kernel does, may do with
    /// them.
    enum class Sharing : u8 {
        Never,
        FromNowOn, ///< Those that it has may be wrong.
        Always,    ///< They are verified.
    };

    /// One reader's hold on an entry.
    class File {
    public:
        /// Returns how many bytes it gave, which is less than asked only at the end. Fails with the entry's
        /// problem, or once `reader` is cancelled.
        size_t read(u64 offset, MutableBytes buffer, const JobControl& reader);
        Sharing sharing() const;

    private:
        friend class RandomReader;
        File(RandomReader& owner, EntryId id);
        size_t readOnce(u64 offset, MutableBytes buffer, const JobControl& reader);
        bool moveToLaterScan();

        RandomReader& m_owner;
        EntryId m_id;
        DecodedRuns::Hold m_hold;
        std::mutex m_mutex;
        std::unique_ptr<StoredEntry> m_stored;
    };

    /// Cancel the job before destroying this, if a question may be open. With `growing`, whose first scan is
    /// `archive`, an entry that fails is tried again once the volumes have changed.
    RandomReader(std::shared_ptr<const Archive> archive, Job& job, DecodedRuns::Limits limits = {},
                 std::shared_ptr<GrowingArchive> growing = nullptr);

    const Archive& archive() const { return *m_archive; }
    // These take a file, a hard link or a copy.
    /// It waits for no decoder.
    std::unique_ptr<File> open(EntryId id);
    /// An entry that does not state its size is decoded to learn it.
    u64 sizeOf(EntryId id, const JobControl& reader);
    /// Whether a read has failed for want of a password, rather than for damage.
    bool lacksPassword(EntryId id, const Error& error) const;
    /// Frees the decoders and the cache. Reading can go on afterwards.
    void release() { m_runs.release(); }

private:
    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    std::shared_ptr<GrowingArchive> m_growing;
    DecodedRuns m_runs;
};

} // namespace rarebit
