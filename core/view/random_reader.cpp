#include "core/view/random_reader.h"

namespace rarebit {

RandomReader::RandomReader(std::shared_ptr<const Archive> archive, Job& job, BlockCache::Limits limits)
    : m_archive(std::move(archive)), m_job(job), m_runs(*m_archive, job, limits) {}

u64 RandomReader::sizeOf(EntryId id, const JobControl& reader) {
    const Entry& entry = m_archive->entry(id);
    return entry.sizeKnown ? entry.size : m_runs.awaitEnd(id, reader).size;
}

std::unique_ptr<RandomReader::File> RandomReader::open(EntryId id, const JobControl& reader) {
    std::unique_ptr<File> file(new File(*this, id, sizeOf(id, reader)));
    if (file->m_size == 0)
        file->verify(reader);
    return file;
}

RandomReader::File::File(RandomReader& owner, EntryId id, u64 size)
    : m_runs(owner.m_runs), m_id(id), m_size(size) {
    if (StoredEntry::canServe(owner.archive().entry(id)))
        m_stored = std::make_unique<StoredEntry>(owner.archive(), id, owner.m_job);
}

void RandomReader::File::verify(const JobControl& reader) {
    if (const std::optional<Error> error = m_runs.awaitEnd(m_id, reader).error)
        fail(*error);
}

size_t RandomReader::File::read(u64 offset, MutableBytes buffer, const JobControl& reader) {
    buffer = buffer.first(std::min<u64>(buffer.size(), m_size - std::min(m_size, offset)));
    if (buffer.empty())
        return 0;
    if (m_stored) {
        const std::lock_guard lock(m_mutex);
        m_stored->read(offset, buffer, reader);
        return buffer.size();
    }
    for (size_t done = 0; done < buffer.size();) {
        const size_t count = m_runs.readSome(m_id, offset + done, buffer.subspan(done), reader);
        if (count == 0)
            fail(ErrorKind::DataEndsEarly);
        done += count;
    }
    if (offset + buffer.size() == m_size)
        verify(reader);
    return buffer.size();
}

} // namespace rarebit
