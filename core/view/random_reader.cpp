#include "core/view/random_reader.h"

#include "core/archive/reading/verification.h"

namespace rarebit {

RandomReader::RandomReader(std::shared_ptr<const Archive> archive, Job& job, DecodedRuns::Limits limits,
                           std::shared_ptr<GrowingArchive> growing)
    : m_archive(std::move(archive)),
      m_job(job),
      m_growing(std::move(growing)),
      m_runs(m_archive, job, limits) {}

u64 RandomReader::sizeOf(EntryId id, const JobControl& reader) {
    const EntryId holder = m_archive->holderOf(id);
    const Entry& entry = m_archive->entry(holder);
    u64 size = entry.size;
    // Whoever reads it will meet the same fault.
    if (!entry.sizeKnown)
        faultOf([&] { size = m_runs.awaitEnd(m_runs.hold(holder), reader).size.value_or(0); });
    return size;
}

bool RandomReader::lacksPassword(EntryId id, const Error& error) const {
    return PasswordPolicy(*m_archive, m_archive->holderOf(id), m_job).lacksPassword(error);
}

std::unique_ptr<RandomReader::File> RandomReader::open(EntryId id) {
    if (const std::optional<Error> error = referenceError(*m_archive, id))
        fail(*error);
    return std::unique_ptr<File>(new File(*this, m_archive->holderOf(id)));
}

RandomReader::File::File(RandomReader& owner, EntryId id) : m_owner(owner), m_id(id) {
    if (StoredEntry::canServe(owner.archive().entry(id))) {
        m_stored = std::make_unique<StoredEntry>(owner.m_archive, id, owner.m_job);
        return;
    }
    m_hold = owner.m_runs.hold(id);
    // Now, so that this reader gets none of the bytes that have failed.
    const std::optional<Error> error = owner.m_runs.stateOf(m_hold).error;
    if (error && traitsOf(*error).concernsTheData && moveToLaterScan())
        m_hold = owner.m_runs.hold(id);
}

bool RandomReader::File::moveToLaterScan() {
    if (!m_owner.m_growing)
        return false;
    m_owner.m_growing->grow(m_owner.m_job.control);
    const std::shared_ptr<const Archive> later = m_owner.m_growing->latest();
    const std::lock_guard lock(m_mutex);
    return m_stored ? m_stored->moveTo(later) : m_owner.m_runs.moveTo(later, m_hold);
}

RandomReader::Sharing RandomReader::File::sharing() const {
    // A seeker's unverified end must not reach a later copy. And an empty file must be read to be verified.
    const Entry& entry = m_owner.archive().entry(m_id);
    if (m_stored || entry.size == 0)
        return Sharing::Never;
    const DecodedRuns::State state = m_owner.m_runs.stateOf(m_hold);
    if (state.wasDecodedAfresh)
        return Sharing::Never;
    return state.size && !state.error ? Sharing::Always : Sharing::FromNowOn;
}

size_t RandomReader::File::read(u64 offset, MutableBytes buffer, const JobControl& reader) {
    size_t count = 0;
    const auto attempt = [&] { count = readOnce(offset, buffer, reader); };
    std::optional<Error> error = faultOf(attempt);
    if (error && traitsOf(*error).concernsTheData && moveToLaterScan())
        error = faultOf(attempt);
    if (error) {
        settleDoubt(*error, m_owner.archive(), m_id);
        fail(*error);
    }
    return count;
}

size_t RandomReader::File::readOnce(u64 offset, MutableBytes buffer, const JobControl& reader) {
    const Entry& entry = m_owner.archive().entry(m_id);
    const u64 size = entry.sizeKnown ? entry.size : ~u64{0};
    buffer = buffer.first(std::min<u64>(buffer.size(), size - std::min(size, offset)));
    if (buffer.empty() && size != 0)
        return 0;
    if (m_stored) {
        const std::lock_guard lock(m_mutex);
        m_stored->read(offset, buffer, reader);
        return buffer.size();
    }
    size_t done = 0;
    for (size_t count = 1; count > 0 && done < buffer.size(); done += count)
        count = m_owner.m_runs.readSome(m_hold, offset + done, buffer.subspan(done), reader);
    const bool isAtEnd = done < buffer.size() || offset + done == size ||
                         (!entry.sizeKnown && m_owner.m_runs.stateOf(m_hold).size == offset + done);
    if (const std::optional<Error> error =
            isAtEnd ? m_owner.m_runs.awaitEnd(m_hold, reader).error : std::nullopt)
        fail(*error);
    if (done < buffer.size() && entry.sizeKnown)
        fail(ErrorKind::DataEndsEarly);
    return done;
}

} // namespace rarebit
