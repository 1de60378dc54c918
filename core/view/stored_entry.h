#pragma once

#include "core/archive/job.h"
#include "core/archive/reading/seekable_data.h"

namespace rarebit {

/// One reader's way into a large stored entry: it seeks directly, and checks the bytes as they go by in
/// order.
class StoredEntry {
public:
    static bool canServe(const Entry& entry);

    StoredEntry(std::shared_ptr<const Archive> archive, EntryId id, Job& job);

    /// Finds the password, if it needs one.
    void unlock(const JobControl& reader);
    /// The range must lie within the entry. If it includes the end, it fails for damage that has been seen.
    void read(u64 offset, MutableBytes buffer, const JobControl& reader);
    /// Goes on in a later scan. False if it has that one already, or that lacks the entry.
    bool moveTo(const std::shared_ptr<const Archive>& later);

private:
    const Entry& entry() const { return m_archive->entry(m_id); }
    const Keys* keys() const { return m_keys ? &*m_keys : nullptr; }
    void startChecking();
    void check(Bytes next);
    void checkParts(Bytes next);
    void checkUpTo(u64 end, const JobControl& reader);
    std::optional<Error> verdict();

    std::shared_ptr<const Archive> m_archive;
    EntryId m_id;
    Job& m_job;
    SeekableData m_data;
    std::optional<Keys> m_keys;

    u64 m_checked = 0;
    Hasher m_hasher;
    std::optional<Checksum> m_computed;
    size_t m_partIndex = 0;
    Hasher m_partHasher;
    std::optional<u32> m_damagedVolume;
};

} // namespace rarebit
