#include "core/archive/entry_reader.h"

#include "core/archive/reading/verification.h"
#include "core/archive/runs.h"
#include "core/base/worker_thread.h"

#include <algorithm>

namespace rarebit {

/// Keeps what passes through it. A full disk only ends the keeping.
class EntryReader::Recorder final : public EntrySink {
public:
    Recorder(EntryReader& reader, EntrySink* sink) : m_reader(reader), m_sink(sink) {}

    void write(Bytes data) override {
        try {
            if (!m_reader.m_spillIsFull)
                m_reader.m_spill.append(data);
        } catch (const Fault&) {
            m_reader.m_spillIsFull = true;
        }
        sinkFailed = true;
        if (m_sink != nullptr)
            m_sink->write(data);
        sinkFailed = false;
    }

    bool sinkFailed = false;

private:
    EntryReader& m_reader;
    EntrySink* m_sink;
};

EntryReader::EntryReader(std::shared_ptr<const Archive> archive, Job& job, bool salvage)
    : m_archive(std::move(archive)),
      m_job(job),
      m_reader(*m_archive, job, m_helpers, salvage),
      m_storedReader(*m_archive, job, m_helpers, salvage) {}

EntryReader::~EntryReader() {
    m_helpers.close();
}

void EntryReader::feedFrom(const std::function<bool()>& openNext) {
    m_reader.feedFrom(openNext);
    m_storedReader.feedFrom(openNext);
}

void EntryReader::startHelpers() {
    constexpr unsigned mostUseful = 3;
    try {
        while (m_helperThreads.size() < std::min(m_job.threads - 1, mostUseful))
            m_helperThreads.push_back(startOnAnotherCore([this] { m_helpers.serve(); }));
    } catch (const std::system_error&) {
        m_usesHelpers = false; // The system allows no more; these will do.
    }
}

bool EntryReader::continuesRunTo(EntryId source) {
    if (m_run.empty())
        return false;
    if (m_runMayGrow && source > m_run.back() && startOfRun(*m_archive, source) <= m_run.front()) {
        m_run = runContaining(*m_archive, source);
        m_reader.extend(m_run);
    }
    return std::ranges::binary_search(std::span(m_run).subspan(m_reader.position()), source);
}

std::optional<EntryId> EntryReader::sourceOf(EntryId id) const {
    return m_archive->entry(id).hasContents() ? id : m_archive->contentsEntry(id);
}

void EntryReader::expect(std::span<const EntryId> ids) {
    m_readsToCome.resize(m_archive->size());
    for (const EntryId id : ids) {
        if (const std::optional<EntryId> source = sourceOf(id))
            ++m_readsToCome[*source];
    }
}

bool EntryReader::shouldSetAside(EntryId id) const {
    return !m_readsToCome.empty() && m_readsToCome[id] > 0 && !m_spillIsFull && !m_setAside.contains(id);
}

std::optional<Error> EntryReader::read(EntryId id, EntrySink& sink) {
    if (std::optional<Error> error = referenceError(*m_archive, id))
        return error;
    const std::optional<EntryId> source = sourceOf(id);
    if (!source)
        return Error{.kind = ErrorKind::MissingSource, .text = m_archive->linkTarget(id)};
    if (!m_readsToCome.empty() && m_readsToCome[*source] > 0)
        --m_readsToCome[*source];
    try {
        return readSource(*source, sink);
    } catch (const Fault& failure) {
        m_run.clear();
        return failure.error();
    }
}

std::optional<Error> EntryReader::readSource(EntryId source, EntrySink& sink) {
    if (const auto kept = m_setAside.find(source); kept != m_setAside.end())
        return replay(kept->second, sink);
    if (m_archive->entry(source).codec == Codec::Stored) {
        m_storedReader.start({&source, 1});
        return m_storedReader.readNext(&sink);
    }
    if (!continuesRunTo(source)) {
        // An announced run ends with a member that is still to come, so it is finished before it is left.
        while (m_reader.position() < m_run.size() && shouldSetAside(m_run.back()))
            passNext();
        startRunOf(source);
    }
    while (m_run[m_reader.position()] != source)
        passNext();
    return m_run.size() > 1 && shouldSetAside(source) ? readAndSetAside(&sink) : m_reader.readNext(&sink);
}

void EntryReader::startRunOf(EntryId source) {
    m_run = runContaining(*m_archive, source);
    // Without an announcement any later member may be asked for; but that is no reason to exceed the limit.
    if (!m_readsToCome.empty() || windowSizeOf(*m_archive, m_run) > m_job.memoryLimit) {
        while (m_run.back() != source && (m_readsToCome.empty() || m_readsToCome[m_run.back()] == 0))
            m_run.pop_back();
    }
    m_job.approveWindow(windowSizeOf(*m_archive, m_run));
    m_runMayGrow = m_archive->info().flags.solid && !m_archive->info().complete;
    if (m_usesHelpers && totalSizeOf(*m_archive, m_run) > 256 * KiB)
        startHelpers();
    m_reader.start(m_run);
}

void EntryReader::passNext() {
    if (shouldSetAside(m_run[m_reader.position()]))
        readAndSetAside(nullptr);
    else
        m_reader.skipNext();
}

std::optional<Error> EntryReader::readAndSetAside(EntrySink* sink) {
    const EntryId id = m_run[m_reader.position()];
    const u64 start = m_spill.size();
    Recorder recorder(*this, sink);
    std::optional<Error> error = m_reader.readNext(&recorder);
    if (!m_spillIsFull && !recorder.sinkFailed)
        m_setAside[id] = {start, m_spill.size() - start, error};
    return error;
}

std::optional<Error> EntryReader::replay(const SetAside& entry, EntrySink& sink) {
    std::vector<u8> buffer(std::min(entry.size, 256 * KiB));
    for (u64 done = 0; done < entry.size; done += buffer.size()) {
        m_job.control.checkpoint();
        buffer.resize(std::min(buffer.size(), entry.size - done));
        m_spill.read(entry.offset + done, buffer);
        sink.write(buffer);
    }
    return entry.error;
}

} // namespace rarebit
