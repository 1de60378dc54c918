#pragma once

#include "core/archive/cache/decoded_runs.h"
#include "core/view/stored_entry.h"

namespace rarebit {

/// Reads an archive's entries at any offset, in any order, from any number of threads.
///
/// Bytes are served before they are verified, but an entry's last bytes only after. The exception is a large
/// stored entry, whose end a reader that has skipped part of it gets unverified.
class RandomReader {
public:
    /// One reader's hold on an entry.
    class File {
    public:
        /// Returns how many bytes it gave, which is less than asked only at the end. Fails with the entry's
        /// problem, or once `reader` is cancelled.
        size_t read(u64 offset, MutableBytes buffer, const JobControl& reader);
        u64 size() const { return m_size; }
        /// Whether its last bytes may be served unverified. They must then not be kept for other readers.
        bool endMayBeUnverified() const { return m_stored && m_size > StoredEntry::largestAlwaysVerified; }

    private:
        friend class RandomReader;
        File(RandomReader& owner, EntryId id, u64 size);
        void verify(const JobControl& reader);

        DecodedRuns& m_runs;
        EntryId m_id;
        u64 m_size;
        std::mutex m_mutex;
        std::unique_ptr<StoredEntry> m_stored;
    };

    /// Cancel the job before destroying this, if a question may be open.
    RandomReader(std::shared_ptr<const Archive> archive, Job& job, BlockCache::Limits limits = {});

    const Archive& archive() const { return *m_archive; }
    // These take an entry that has contents of its own.
    /// Fails for an empty entry with a problem, since nobody will read that.
    std::unique_ptr<File> open(EntryId id, const JobControl& reader);
    /// An entry that does not state its size is decoded to learn it.
    u64 sizeOf(EntryId id, const JobControl& reader);
    /// Frees the decoders and the cache. Reading can go on afterwards.
    void release() { m_runs.release(); }

private:
    std::shared_ptr<const Archive> m_archive;
    Job& m_job;
    DecodedRuns m_runs;
};

} // namespace rarebit
