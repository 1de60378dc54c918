#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"

namespace rarebit {

/// One reader's way into a stored entry: it seeks directly, also through AES, and checks the bytes as they go
/// by in order.
class StoredEntry {
public:
    /// Up to this size the last bytes are always verified, however the reader came to them.
    static constexpr u64 largestAlwaysVerified = 32 * MiB;

    static bool canServe(const Entry& entry);
    StoredEntry(const Archive& archive, EntryId id, Job& job);

    /// Finds the password, if it needs one.
    void unlock(const JobControl& reader);
    /// The range must lie within the entry. If it includes the end, it fails for damage that has been seen.
    void read(u64 offset, MutableBytes buffer, const JobControl& reader);

private:
    struct Extent {
        u64 start = 0; ///< Within the packed data.
        Part part;
    };

    bool fitsKeys(bool isProven, const JobControl& reader);
    void readPacked(u64 offset, MutableBytes buffer);
    void readPlain(u64 offset, MutableBytes buffer);
    void hashUpTo(u64 end, const JobControl& reader);
    std::optional<Error> verdict();

    const Archive& m_archive;
    EntryId m_id;
    const Entry& m_entry;
    Job& m_job;
    VolumeOpener m_volumes;
    std::vector<Extent> m_extents; ///< Up to the first gap.
    std::optional<Keys> m_keys;
    std::vector<u8> m_cipherText;
    Hasher m_hasher;
    u64 m_hashed = 0;
    std::optional<Checksum> m_computed;
};

} // namespace rarebit
