#include "ui/preview/entry_fetcher.h"

#include "core/archive/runs.h"
#include "ui/jobs/known_passwords.h"

namespace rarebit::ui {

struct EntryFetcher::Session {
    Session(Answerer* answerer, const std::shared_ptr<const Archive>& archive)
        : bridge(answerer, {archive, &archive->keyring()}), reader(archive, bridge.job()) {
        // Merely looking at a file must not cost gigabytes.
        bridge.job().memoryLimit = std::min(bridge.job().memoryLimit, 1 * GiB);
    }

    QuestionBridge bridge;
    EntryReader reader;
};

EntryFetcher::EntryFetcher() {
    // Queued, so that all the forms of a typed password are known by then.
    connect(
        &KnownPasswords::instance(), &KnownPasswords::added, this,
        [this] {
            // A job that has been refused a password does not look for one again.
            if (m_wasRefused || (m_running && m_archive->entry(*m_running).isEncrypted()))
                stop();
            emit passwordArrived();
        },
        Qt::QueuedConnection);
}

void EntryFetcher::setArchive(std::shared_ptr<const Archive> archive) {
    stop();
    m_archive = std::move(archive);
}

void EntryFetcher::stop() {
    if (m_session)
        m_session->bridge.control().cancel();
    m_session.reset();
    m_running.reset();
    m_lastDecoded.reset();
    m_wasRefused = false;
}

EntryId EntryFetcher::startOfWayTo(EntryId id) const {
    const EntryId start = startOfRun(*m_archive, id);
    return m_lastDecoded && *m_lastDecoded >= start && *m_lastDecoded < id ? *m_lastDecoded + 1 : start;
}

void EntryFetcher::makeWayFor(EntryId id) {
    // A small stored file is over in a moment, and stopping would lose the place in the run around it.
    const auto isBrief = [this](EntryId other) {
        return !usesDecoder(m_archive->entry(other)) && m_archive->entry(other).size <= 4 * MiB;
    };
    if (m_running && !isBrief(*m_running) && (*m_running > id || *m_running < startOfRun(*m_archive, id)))
        stop();
}

void EntryFetcher::fetch(EntryId id, u64 part) {
    if (!m_session)
        m_session = std::make_shared<Session>(this, m_archive);
    m_running = id;
    runInBackground(
        this,
        [session = m_session, archive = m_archive, id, part] {
            return readContents(session->reader, *archive, id, part, session->bridge.control());
        },
        [this, id, session = m_session](Outcome<Contents> outcome) {
            if (session != m_session)
                return;
            Contents& contents = outcome.value;
            contents.error = outcome.error ? outcome.error : contents.error;
            m_running.reset();
            if (usesDecoder(m_archive->entry(id)))
                m_lastDecoded = id;
            m_wasRefused =
                m_wasRefused || (contents.error && categoryOf(contents.error->kind) == Category::Password);
            // A stick that was pulled out may be back by the next time.
            if (contents.error && categoryOf(contents.error->kind) > Category::Password)
                stop();
            emit fetched(id, contents);
        });
}

} // namespace rarebit::ui
