#include "core/archive/entry_reader.h"

#include "core/archive/runs.h"

#include <algorithm>

namespace rarebit {

EntryReader::EntryReader(std::shared_ptr<const Archive> archive, Job& job)
    : m_archive(std::move(archive)), m_job(job), m_reader(*m_archive, job, m_helpers, false) {}

std::optional<Error> EntryReader::read(EntryId id, EntrySink& sink) {
    const std::optional<EntryId> source =
        m_archive->entry(id).hasContents() ? id : m_archive->contentsEntry(id);
    if (!source)
        return Error{.kind = ErrorKind::MissingSource, .text = m_archive->linkTarget(id)};
    try {
        if (m_run.empty() ||
            !std::ranges::binary_search(std::span(m_run).subspan(m_reader.position()), *source)) {
            m_run = runContaining(*m_archive, *source);
            m_job.approveWindow(windowSizeOf(*m_archive, m_run));
            m_reader.start(m_run);
        }
        while (m_run[m_reader.position()] != *source)
            m_reader.skipNext();
        return m_reader.readNext(&sink);
    } catch (const Failure& failure) {
        m_run.clear();
        if (failure.category() == Category::Cancelled)
            throw;
        return failure.error();
    }
}

} // namespace rarebit
