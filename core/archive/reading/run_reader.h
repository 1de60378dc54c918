#pragma once

#include "core/archive/archive.h"
#include "core/archive/job.h"
#include "core/archive/reading/packed_reader.h"
#include "core/archive/reading/password_policy.h"
#include "core/codec/unpacker.h"

namespace rarebit {

/// Takes one entry's bytes. They are unverified until RunReader::readNext() has returned no error.
/// If it fails, that is this entry's result, and the entries behind it do not suffer.
class EntrySink : public Sink {
public:
    /// A cipher that cannot tell a wrong password may be tried by decoding. A sink that can forget what it
    /// got takes part in those tries; any other gets no byte before the password is proved.
    virtual bool canRestart() const { return false; }
    virtual void restart() {}
};

/// Reads, decrypts, decodes and verifies the members of a run in order. Extracting, testing, previewing
/// and `cat` all come through here. One object serves one thread, and many runs.
class RunReader final : private RunInput, private Sink {
public:
    /// With `salvage`, it decodes as far as it can what is already known to be damaged or incomplete.
    /// It reads the volumes `through` that storage, if there is one.
    RunReader(const Archive& archive, Job& job, HelperPool& helpers, bool salvage,
              const Storage* through = nullptr);

    /// `members` must stay valid until the next start(). The job must have approved the run's window.
    void start(std::span<const EntryId> members);
    /// Goes on with the same run in a later scan of a set that has grown, where it may have more members.
    void follow(const Archive& grown, std::span<const EntryId> members);
    /// For a set that is still arriving. When the last entry lacks its next part, `awaitMore` is called, and
    /// may call follow(). It returns false once no more will come.
    void growBy(std::function<bool()> awaitMore);
    /// How many members have been read.
    size_t position() const { return m_position; }
    /// Reads the next member into the sink, if any. Returns what is wrong with it; fails only when cancelled.
    std::optional<Error> readNext(EntrySink* sink);
    /// Passes over the next member, which is decoded only if later ones need it.
    void skipNext();
    /// After a failure: whether the checksum of one of that member's parts is wrong.
    bool failedInItsParts() { return blame().certain; }
    void releaseWindow() { m_unpacker.releaseWindow(); }

private:
    size_t memberCount() const override { return m_members.size(); }
    Member member(size_t index) const override;
    Source& open(size_t index) override;
    void write(Bytes data) override;

    const Entry& entryAt(size_t index) const { return m_archive->entry(m_members[index]); }
    PasswordPolicy policyFor(size_t index) const { return {*m_archive, m_members[index], m_job}; }
    bool awaitsParts(size_t index) const;
    void awaitAllParts(size_t index);
    void noteGapBefore(const Entry& entry);
    std::optional<Error> readData(size_t index, EntrySink* sink);
    std::optional<Error> readTryingPasswords(size_t index, EntrySink* sink);
    std::optional<Error> attemptWith(Keyring::Candidate* guess, size_t index, EntrySink* sink);
    std::optional<Error> attempt(size_t index, EntrySink* sink);
    void deliver(Bytes data);
    void copyStored(size_t index);
    void verify(size_t index);
    PackedReader::Blame blame();
    Error explain(Error error);

    const Archive* m_archive;
    Job& m_job;
    bool m_salvage;
    PackedReader m_packed;
    Unpacker m_unpacker;
    std::function<bool()> m_awaitMore;
    std::span<const EntryId> m_members;
    size_t m_position = 0;
    bool m_unpackerStarted = false;

    /// For ciphers without a verifier: the password being tried, and what is known of it once one is chosen.
    Keyring::Candidate* m_guess = nullptr;
    std::optional<PasswordPolicy::Finding> m_finding;
    std::optional<Error> m_earlierFailure; ///< Why the history may be wrong.

    EntrySink* m_sink = nullptr;
    bool m_sinkUsed = false; ///< By an earlier try of the current member.
    std::optional<Error> m_sinkFailure;
    std::optional<PackedReader::Blame> m_blame; ///< Takes reading all of a split member.
    Hasher m_hasher;
    EntryId m_current = 0;
    u64 m_written = 0;
    u64 m_counted = 0; ///< The current member's bytes that the progress has seen, over all tries.
};

} // namespace rarebit
