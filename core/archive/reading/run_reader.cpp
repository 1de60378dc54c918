#include "core/archive/reading/run_reader.h"

#include "core/archive/reading/password_search.h"
#include "core/archive/runs.h"
#include "core/crypto/key_derivation.h"

#include <algorithm>

namespace rarebit {
namespace {

bool needsGuess(const Entry& entry) {
    return entry.isEncrypted() && !entry.details().encryption.verifier;
}

bool isKnownEmpty(const Entry& entry) {
    return entry.sizeKnown && entry.size == 0;
}

/// Only a split file's last part has its checksum, but the first shows what kind that will be.
ChecksumKind checksumKindToCome(const Entry& entry, Container container) {
    const ChecksumKind ofPart = entry.details().parts.front().checksum.kind;
    if (ofPart != ChecksumKind::None)
        return ofPart;
    return container == Container::Rar14 ? ChecksumKind::Sum16 : ChecksumKind::Crc32;
}

/// Whether noise from a wrong key could have caused this.
bool mayBeWrongKey(const Error& error) {
    const bool namesItsVolume = error.kind == ErrorKind::DamagedVolume || error.kind == ErrorKind::Truncated;
    return (categoryOf(error.kind) == Category::Damage && !namesItsVolume) ||
           error.kind == ErrorKind::UnsupportedFilter;
}

} // namespace

RunReader::RunReader(const Archive& archive, Job& job, HelperPool& helpers, bool salvage)
    : m_archive(archive),
      m_job(job),
      m_salvage(salvage),
      m_packed(archive.storage(), archive.info().volumes, job.control),
      m_unpacker(job.control, helpers) {
    m_packed.setStrict(!salvage);
}

void RunReader::start(std::span<const EntryId> members) {
    m_members = members;
    m_position = 0;
    m_unpackerStarted = m_guessSettled = false;
    m_guess = nullptr;
    m_passwordFailure.reset();
    m_earlierFailure.reset();
}

void RunReader::feedFrom(const std::function<bool()>& openNext) {
    m_openNext = openNext;
    m_packed.awaitPart = openNext;
}

bool RunReader::awaitsParts(const Entry& entry) const {
    return m_openNext && entry.splitAfter && !m_archive.info().complete &&
           &entry == &m_archive.entry(m_archive.size() - 1);
}

void RunReader::awaitAllParts(const Entry& entry) {
    while (awaitsParts(entry) && m_openNext()) {
    }
}

RunInput::Member RunReader::member(size_t index) const {
    const Entry& entry = entryAt(index);
    return {entry.codec, entry.sizeKnown ? std::optional(entry.size) : std::nullopt,
            entry.packedSize != 0 || entry.isSplit()};
}

PasswordRequest RunReader::requestFor(size_t index) const {
    return {.archive = m_archive.info().path,
            .entry = std::string(m_archive.path(m_members[index])),
            .certain = !needsGuess(entryAt(index))};
}

Keys RunReader::keysFor(size_t index) {
    const CipherParameters& parameters = entryAt(index).details().encryption;
    if (parameters.cipher == Cipher::Unknown)
        fail(ErrorKind::UnsupportedCipher); // No password would help, so none is asked for.
    const Keyring::Candidate* candidate = m_guess;
    if (parameters.verifier)
        candidate = &PasswordSearch(m_archive.keyring(), m_job, parameters.cipher, requestFor(index))
                         .findByVerifier(parameters);
    if (candidate == nullptr)
        fail(ErrorKind::PasswordNeeded);
    return m_archive.keyring().keysFor(*candidate, parameters, m_job.control);
}

Source& RunReader::open(size_t index) {
    const Entry& entry = entryAt(index);
    if (entry.isEncrypted() && !entry.splitBefore) {
        const Keys keys = keysFor(index);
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
    if (!error && m_earlierFailure && entry.checksumKind == ChecksumKind::None && !isKnownEmpty(entry))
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
    const std::vector<Volume>& volumes = m_archive.info().volumes;
    for (size_t number = entry.volume; number-- > 0;) {
        if (volumes[number].state != Volume::State::Present) {
            m_earlierFailure = volumeError(volumes, number);
            return;
        }
    }
}

std::optional<Error> RunReader::readData(size_t index, EntrySink* sink) {
    const Entry& entry = entryAt(index);
    const auto knownGap = [&] {
        return awaitsParts(entry) && !entry.splitBefore ? std::nullopt
                                                        : gapIn(entry, m_archive.info().volumes);
    };
    if (std::optional<Error> gap = knownGap(); gap && !m_salvage && m_members.size() == 1)
        return gap;
    const bool guessing = needsGuess(entry) && entry.cipher != Cipher::Unknown && !m_guessSettled &&
                          !isKnownEmpty(entry) && !entry.splitBefore;
    std::optional<Error> error = guessing ? readTryingPasswords(index, sink) : attempt(index, sink);
    if (error && !traitsOf(*error).concernsTheData)
        return error;
    if (error && categoryOf(error->kind) == Category::Damage)
        awaitAllParts(entry);
    std::optional<Error> gap = knownGap();
    // A known gap is the better cause; and an empty file is right under any password.
    if (gap || !error || (needsGuess(entry) && isKnownEmpty(entry)))
        return gap;
    return explain(std::move(*error));
}

/// RAR uses one password for a whole solid run, so only its first encrypted data is ever tried.
std::optional<Error> RunReader::readTryingPasswords(size_t index, EntrySink* sink) {
    const Entry& entry = entryAt(index);
    const bool provenByHeaders = m_archive.info().encryptedHeaders;
    EntrySink* const trialSink = sink != nullptr && sink->canRestart() ? sink : nullptr;
    m_guessSettled = true;

    PasswordSearch search(m_archive.keyring(), m_job, entry.cipher, requestFor(index),
                          provenByHeaders ? PasswordScope::Known : PasswordScope::Asked);
    Keyring::Candidate* const likeliest = search.next();
    if (likeliest == nullptr)
        return attempt(index, nullptr); // Fails for want of a password, and keeps the unpacker in step.
    std::optional<Error> error;
    for (Keyring::Candidate* candidate = likeliest; candidate != nullptr; candidate = search.next()) {
        error = attemptWith(candidate, index, trialSink);
        if (!error) {
            if (entry.checksumKind != ChecksumKind::None)
                m_archive.keyring().markProven(entry.cipher, *candidate);
            return trialSink == sink ? error : attemptWith(candidate, index, sink);
        }
        if (!mayBeWrongKey(*error) || blame().certain)
            return error;
    }
    if (!provenByHeaders)
        m_passwordFailure = Error{.kind = ErrorKind::PasswordOrDamage};
    // What is salvaged, and the rest of the run, should come from the best guess.
    return m_guess == likeliest ? error : attemptWith(likeliest, index, trialSink);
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
    try {
        m_hasher.start(awaitsParts(entry) ? checksumKindToCome(entry, m_archive.info().container)
                                          : entry.checksumKind);
        if (entry.codec == Codec::Stored) {
            copyStored(index);
        } else {
            if (!m_unpackerStarted && index > 0)
                fail(ErrorKind::OutOfMemory); // The window could not be had for the first member.
            if (!m_unpackerStarted)
                m_unpacker.start(*this, windowSizeOf(m_archive, m_members));
            m_unpackerStarted = true;
            m_unpacker.unpackNext(*this);
        }
        awaitAllParts(entry);
        verify(index);
        return std::nullopt;
    } catch (...) {
        Error error = currentError();
        if (error.kind == ErrorKind::Cancelled)
            throw;
        if (error.kind == ErrorKind::UnsupportedMethod)
            error.number = entry.versionNeeded;
        return error;
    }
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
    if (const u64 done = std::min(m_written, workOf(m_archive.entry(m_current))); done > m_counted) {
        m_job.control.advance(done - std::exchange(m_counted, done));
        m_job.control.reportEntry(m_current, done);
    }
}

void RunReader::deliver(Bytes data) {
    try {
        m_sink->write(data);
    } catch (...) {
        m_sinkFailure = currentError();
        // Later members need the rest of this one as their history, even if nobody takes it.
        if (m_position == m_members.size() || m_sinkFailure->kind == ErrorKind::Cancelled ||
            endsAllWriting(*m_sinkFailure))
            throw;
    }
}

void RunReader::verify(size_t index) {
    const Entry& entry = entryAt(index);
    Checksum computed = m_hasher.finish();
    if (entry.checksumKind == ChecksumKind::None)
        return;
    if (entry.checksumKeyed && entry.isEncrypted())
        computed = keyedChecksum(computed, keysFor(index));
    if (computed != entry.checksum())
        fail({.kind = ErrorKind::ChecksumMismatch,
              .text = computed.toHex(),
              .expected = entry.checksum().toHex()});
}

PackedReader::Blame RunReader::blame() {
    if (m_blame)
        return *m_blame;
    // A reader of its own: the decoder may be reading ahead in the other.
    PackedReader reader(m_archive.storage(), m_archive.info().volumes, m_job.control);
    return m_blame.emplace(reader.blame(m_archive.entry(m_current)));
}

/// Adds what is known beyond the symptom: the volume at fault, or the likelier cause.
Error RunReader::explain(Error error) {
    if (!mayBeWrongKey(error))
        return error;
    const PackedReader::Blame fault = blame();
    if (!fault.certain && m_passwordFailure)
        error = *m_passwordFailure;
    else if (!fault.certain && m_earlierFailure && categoryOf(m_earlierFailure->kind) != Category::Damage)
        return *m_earlierFailure; // The history is wrong, but the archive need not be.
    if (!fault.certain && m_earlierFailure && !m_earlierFailure->file.empty())
        error.file = m_earlierFailure->file;
    else if (fault.volume)
        error.file = m_archive.info().volumes[*fault.volume].path;
    return error;
}

} // namespace rarebit
