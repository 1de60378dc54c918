#include "ui/preview/preview_loader.h"

namespace rarebit::ui {

struct PreviewLoader::Session {
    Session(Answerer* answerer, const std::shared_ptr<const Archive>& archive)
        : bridge(answerer, {archive, &archive->keyring()}), reader(archive, bridge.job()) {
        // Merely selecting a file must not cost gigabytes.
        bridge.job().memoryLimit = std::min(bridge.job().memoryLimit, 1 * GiB);
    }

    QuestionBridge bridge;
    EntryReader reader;
};

void PreviewLoader::forgetArchive() {
    dropSession();
    m_recent.clear();
    m_archive.reset();
    m_wanted.reset();
}

void PreviewLoader::dropSession() {
    if (m_session)
        m_session->bridge.control().cancel();
    m_session.reset();
    m_running.reset();
}

void PreviewLoader::request(const std::shared_ptr<const Archive>& archive, EntryId id) {
    if (archive != m_archive)
        forgetArchive();
    m_archive = archive;
    m_wanted.reset();
    for (const auto& [recentId, preview] : m_recent) {
        if (recentId == id) {
            emit loaded(preview);
            return;
        }
    }
    m_wanted = id;
    if (m_running && *m_running != id && !continuesStream(*archive, *m_running, id))
        dropSession();
    if (!m_running)
        startNext();
}

void PreviewLoader::startNext() {
    if (!m_wanted)
        return;
    if (!m_session)
        m_session = std::make_shared<Session>(this, m_archive);
    const EntryId id = *m_wanted;
    m_running = id;
    runInBackground(
        this,
        [session = m_session, archive = m_archive, id] {
            return loadPreview(session->reader, *archive, id, session->bridge.control());
        },
        [this, id, session = m_session](const Outcome<Preview>& outcome) {
            if (session == m_session)
                finished(id, outcome);
        });
}

void PreviewLoader::finished(EntryId id, const Outcome<Preview>& outcome) {
    constexpr size_t keptPreviews = 6;
    Preview preview = outcome.value;
    preview.error = outcome.error ? outcome.error : preview.error;
    m_running.reset();
    // A job that has been refused a password does not look for one again.
    if (preview.error && categoryOf(preview.error->kind) >= Category::Password)
        dropSession();
    if (!preview.error && preview.kind != Preview::Kind::FailedImage)
        m_recent.emplace_front(id, preview);
    m_recent.resize(std::min(m_recent.size(), keptPreviews));
    if (m_wanted == id) {
        m_wanted.reset();
        emit loaded(preview);
    }
    startNext();
}

} // namespace rarebit::ui
