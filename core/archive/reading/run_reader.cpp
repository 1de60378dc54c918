#include "core/archive/reading/run_reader.h"

#include "core/archive/reading/verification.h"
#include "core/archive/runs.h"

#include <algorithm>

namespace rarebit {
namespace {

using Finding = PasswordPolicy::Finding;

bool isKnownEmpty(const Entry& entry) {
    return entry.sizeKnown && entry.size == 0;
}

/// Keeps a small entry until its password is proved, which spares decoding it twice.
struct HeldBack final : EntrySink {
    static constexpr u64 largest = 4 * MiB;

    void write(Bytes data) override { bytes.insert(bytes.end(), data.begin(), data.end()); }
    void restart() override { bytes.clear(); }

    std::vector<u8> bytes;
};

} // namespace

RunReader::RunReader(const Archive& archive, Job& job, HelperPool& helpers, bool salvage,
                     const Storage* through)
    : m_archive(&archive),
      m_job(job),
      m_salvage(salvage),
      m_packed(through != nullptr ? *through : archive.storage(), archive.info().volumes, job.control),
      m_unpacker(job.control, helpers) {
    m_packed.setStrict(!salvage);
}

void RunReader::start(std::span<const EntryId> members) {
    m_members = members;
    m_position = 0;
    m_unpackerStarted = false;
    m_guess = nullptr;
    m_finding.reset();
    m_earlierFailure.reset();
}

void RunReader::follow(const Archive& grown, std::span<const EntryId> members) {
    m_archive = &grown;
    m_members = members;
    m_packed.follow(grown.storage(), grown.info().volumes);
}

void RunReader::growBy(std::function<bool()> awaitMore) {
    m_awaitMore = std::move(awaitMore);
    m_packed.awaitPart = [this] {
        return awaitsParts(m_position - 1) && m_awaitMore() ? &entryAt(m_position - 1) : nullptr;
    };
}

bool RunReader::awaitsParts(size_t index) const {
    return m_awaitMore && entryAt(index).splitAfter && m_members[index] + 1 == m_archive->size();
}

void RunReader::awaitAllParts(size_t index) {
    while (awaitsParts(index) && m_awaitMore()) {
    }
}

RunInput::Member RunReader::member(size_t index) const {
    const Entry& entry = entryAt(index);
    return {entry.codec, entry.sizeKnown ? std::optional(entry.size) : std::nullopt,
            entry.packedSize != 0 || entry.isSplit()};
}

Source& RunReader::open(size_t index) {
    const Entry& entry = entryAt(index);
    if (entry.isEncrypted() && !entry.splitBefore) {
        const Keys keys = policyFor(index).keys(m_guess);
        m_packed.open(entry, &keys);
    } else {
        m_packed.open(entry, nullptr);
    }
    return m_packed;
}

std::optional<Error> RunReader::readNext(EntrySink* sink) {
    const size_t index = m_position++;
    const Entry& entry = entryAt(index);
    m_job.control.checkpoint();
    m_current = m_members[index];
    m_counted = 0;
    m_sinkUsed = false;
    m_sinkFailure.reset();
    m_blame.reset();
    noteGapBefore(entry);

    std::optional<Error> error = readData(index, sink);
    if (!error && m_earlierFailure && entryAt(index).checksumKind == ChecksumKind::None &&
        !isKnownEmpty(entry))
        error = explain({.kind = ErrorKind::DependsOnDamage});
    if (!m_earlierFailure)
        m_earlierFailure = error;
    m_job.control.advance(workOf(entry) - m_counted);
    m_job.control.leaveEntry(m_current);
    return m_sinkFailure ? m_sinkFailure : error;
}

void RunReader::skipNext() {
    if (m_position + 1 < m_members.size())
        readNext(nullptr);
    else
        m_job.control.advance(workOf(entryAt(m_position++)));
}

/// Members that were lost with their headers have left a hole in the history.
void RunReader::noteGapBefore(const Entry& entry) {
    if (!entry.followsGap || !entry.solid || m_earlierFailure)
        return;
    m_earlierFailure = Error{.kind = ErrorKind::DependsOnDamage};
    const std::vector<Volume>& volumes = m_archive->info().volumes;
    for (size_t number = entry.volume; number-- > 0;) {
        if (volumes[number].state != Volume::State::Present) {
            m_earlierFailure = volumeError(volumes, number);
            return;
        }
    }
}

std::optional<Error> RunReader::readData(size_t index, EntrySink* sink) {
    const Entry& entry = entryAt(index);
    const auto gap = [&] { return gapIn(entryAt(index), m_archive->info().volumes); };
    if (!m_salvage && m_members.size() == 1 && (!awaitsParts(index) || entry.splitBefore) && gap())
        return gap();
    const bool isGuessed = PasswordPolicy::lacksVerifier(entry);
    const bool mustTry = isGuessed && !isKnownEmpty(entry) && !entry.splitBefore &&
                         (!m_finding || (m_finding != Finding::Right && m_guess != nullptr));
    std::optional<Error> error = mustTry ? readTryingPasswords(index, sink) : attempt(index, sink);
    if (error && !traitsOf(*error).concernsTheData)
        return error;
    if (error && categoryOf(error->kind) == Category::Damage)
        awaitAllParts(index);
    // A known gap is the better cause; and an empty file is right under any password.
    if (const bool isOpenEnded = error && awaitsParts(index) && !isDamageOrLoss(*error);
        !isOpenEnded && gap())
        return gap();
    return !error || (isGuessed && isKnownEmpty(entry)) ? std::nullopt
                                                        : std::optional(explain(std::move(*error)));
}

/// RAR uses one password for a whole solid run, so only its first encrypted data chooses one. Until that is
/// proved, each member is a further trial of it.
std::optional<Error> RunReader::readTryingPasswords(size_t index, EntrySink* sink) {
    HeldBack held;
    const bool isSmall = entryAt(index).sizeKnown && entryAt(index).size <= HeldBack::largest;
    EntrySink* const trialSink = sink == nullptr || sink->canRestart() ? sink : isSmall ? &held : nullptr;
    const Keyring::Candidate* tried = nullptr;
    std::optional<Error> error;
    const auto readWith = [&](Keyring::Candidate& password, EntrySink* into) {
        const bool isInPlace = m_finding && tried == nullptr;
        tried = &password;
        error = isInPlace ? attempt(index, into) : attemptWith(&password, index, into);
    };
    const auto trial = [&](Keyring::Candidate& password) {
        readWith(password, trialSink);
        const Finding finding = PasswordPolicy::findingOf(error);
        return finding == Finding::Wrong && blame().certain ? Finding::Undecided : finding;
    };
    const auto [password, finding] =
        policyFor(index).guess({trial, trialSink != nullptr || sink == nullptr}, m_guess);
    const bool isRight = finding == Finding::Right;
    if (password == nullptr)
        error = attempt(index, nullptr); // Fails for want of a password, and keeps the unpacker in step.
    else if (password != tried || (isRight && trialSink == nullptr && sink != nullptr))
        readWith(*password, isRight ? sink : trialSink); // What is salvaged comes from the best guess.
    else if (isRight && trialSink == &held)
        m_sinkFailure = faultOf([&] { sink->write(held.bytes); });
    m_finding = password != nullptr ? finding : Finding::Undecided;
    return error;
}

/// Decodes the run from its start up to this member.
std::optional<Error> RunReader::attemptWith(Keyring::Candidate* guess, size_t index, EntrySink* sink) {
    m_guess = guess;
    m_unpackerStarted = false;
    const u64 counted = std::exchange(m_counted, workOf(entryAt(index)));
    for (size_t earlier = 0; earlier < index; ++earlier)
        attempt(earlier, nullptr);
    m_counted = counted;
    return attempt(index, sink);
}

std::optional<Error> RunReader::attempt(size_t index, EntrySink* sink) {
    const Entry& entry = entryAt(index);
    m_sink = sink;
    m_sinkFailure.reset();
    m_written = 0;
    if (sink != nullptr && std::exchange(m_sinkUsed, true))
        sink->restart();
    std::optional<Error> error = faultOf([&] {
        m_hasher.start(checksumKindOf(entry, m_archive->info().container));
        if (entry.codec == Codec::Stored) {
            copyStored(index);
        } else {
            if (!m_unpackerStarted && index > 0)
                fail(ErrorKind::OutOfMemory); // The window could not be had for the first member.
            if (!m_unpackerStarted)
                m_unpacker.start(*this, windowSizeOf(*m_archive, m_members, m_awaitMore != nullptr));
            m_unpackerStarted = true;
            m_unpacker.unpackNext(*this);
        }
        awaitAllParts(index);
        verify(index);
    });
    if (error && error->kind == ErrorKind::UnsupportedMethod)
        error->number = entry.versionNeeded;
    std::optional<Error> inParts = m_packed.takeDamageIn(entry);
    return inParts && (!error || categoryOf(error->kind) == Category::Damage) ? inParts : error;
}

void RunReader::copyStored(size_t index) {
    const Entry& entry = entryAt(index);
    Source& source = open(index);
    const u64 size = entry.sizeKnown ? entry.size : ~u64{0};
    for (Bytes piece; m_written < size && !(piece = source.next()).empty();)
        write(piece.first(std::min(piece.size(), size - m_written)));
    if (entry.sizeKnown && m_written < size)
        fail(ErrorKind::DataEndsEarly);
}

void RunReader::write(Bytes data) {
    m_job.control.checkpoint();
    m_hasher.update(data);
    if (m_sink != nullptr && !m_sinkFailure)
        deliver(data);
    m_written += data.size();
    if (const u64 done = std::min(m_written, workOf(m_archive->entry(m_current))); done > m_counted) {
        m_job.control.advance(done - std::exchange(m_counted, done));
        m_job.control.reportEntry(m_current, done);
    }
}

void RunReader::deliver(Bytes data) {
    m_sinkFailure = faultOf([&] { m_sink->write(data); });
    // Later members need the rest of this one as their history, even if nobody takes it.
    if (m_sinkFailure && (m_position == m_members.size() || endsAllWriting(*m_sinkFailure)))
        fail(*m_sinkFailure);
}

void RunReader::verify(size_t index) {
    const Entry& entry = entryAt(index);
    const std::optional<Keys> keys =
        entry.checksumKeyed && entry.isEncrypted() && entry.checksumKind != ChecksumKind::None
            ? std::optional(policyFor(index).keys(m_guess))
            : std::nullopt;
    if (std::optional<Error> error = checksumError(entry, m_hasher.finish(), keys ? &*keys : nullptr))
        fail(std::move(*error));
}

PackedReader::Blame RunReader::blame() {
    if (m_blame)
        return *m_blame;
    // A reader of its own: the decoder may be reading ahead in the other.
    PackedReader reader(m_archive->storage(), m_archive->info().volumes, m_job.control);
    return m_blame.emplace(reader.blame(m_archive->entry(m_current)));
}

/// Adds what is known beyond the symptom: the volume at fault, or the likelier cause.
Error RunReader::explain(Error error) {
    if (PasswordPolicy::findingOf(error) != Finding::Wrong)
        return error;
    const PackedReader::Blame fault = blame();
    if (!fault.certain && m_finding == Finding::Wrong)
        error = {.kind = ErrorKind::PasswordOrDamage};
    else if (!fault.certain && m_earlierFailure && categoryOf(m_earlierFailure->kind) != Category::Damage)
        return *m_earlierFailure; // The history is wrong, but the archive need not be.
    if (!fault.certain && m_earlierFailure && !m_earlierFailure->file.empty())
        error.file = m_earlierFailure->file;
    else if (fault.volume)
        error.file = m_archive->info().volumes[*fault.volume].path;
    return error;
}

} // namespace rarebit
