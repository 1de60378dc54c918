#include "ui/preview/entry_fetcher.h"

#include "ui/jobs/known_passwords.h"
#include "ui/jobs/question_bridge.h"

#include <ranges>

namespace rarebit::ui {
namespace {

/// Merely looking at a file must not fill a disk, or leave on it what was encrypted.
DecodedRuns::Limits limitsFor(const Archive& archive) {
    const bool hasSecrets = std::ranges::any_of(std::views::iota(EntryId{0}, archive.size()),
                                                [&](EntryId id) { return archive.entry(id).isEncrypted(); });
    return {.cache = {.disk = hasSecrets ? 0 : 2 * GiB}, .passes = 4, .keepsLoneFilesOnDisk = false};
}

} // namespace

/// It belongs to the window's thread, and declines every question.
class EntryFetcher::SharedReader {
public:
    struct ForWorkers {
        ForWorkers(Answerer* answerer, const std::shared_ptr<const Archive>& archive)
            : bridge(answerer, {archive, &archive->keyring()}),
              reader(archive, bridge.job(), limitsFor(*archive)) {
            // Merely looking at a file must not cost gigabytes.
            bridge.job().memoryLimit = std::min(bridge.job().memoryLimit, 1 * GiB);
        }

        QuestionBridge bridge;
        RandomReader reader;
    };

    static std::shared_ptr<SharedReader> of(const std::shared_ptr<const Archive>& archive) {
        static std::map<const Archive*, std::weak_ptr<SharedReader>> all;
        std::erase_if(all, [](const auto& other) { return other.second.expired(); });
        std::shared_ptr<SharedReader> reader = all[archive.get()].lock();
        if (!reader)
            all[archive.get()] = reader = std::make_shared<SharedReader>(archive);
        return reader;
    }

    explicit SharedReader(const std::shared_ptr<const Archive>& archive)
        : m_forWorkers(std::make_shared<ForWorkers>(&m_answerer, archive)) {}
    /// A worker waits for the decoders to end.
    ~SharedReader() {
        m_forWorkers->bridge.control().cancel();
        workerPool().start([last = std::move(m_forWorkers)] {});
    }

    const std::shared_ptr<ForWorkers>& forWorkers() const { return m_forWorkers; }
    void tryFailuresAgain() { m_forWorkers->bridge.job().forgetRefusals(); }

private:
    Answerer m_answerer;
    std::shared_ptr<ForWorkers> m_forWorkers;
};

EntryFetcher::EntryFetcher() {
    // Queued, so that all the forms of a typed password are known by then.
    connect(
        &KnownPasswords::instance(), &KnownPasswords::added, this,
        [this] {
            if (m_reader)
                m_reader->tryFailuresAgain();
            if (m_running && m_archive->entry(*m_running).isEncrypted())
                giveUp();
            emit passwordArrived();
        },
        Qt::QueuedConnection);
}

void EntryFetcher::setArchive(std::shared_ptr<const Archive> archive) {
    giveUp();
    m_reader.reset();
    m_archive = std::move(archive);
}

void EntryFetcher::giveUp() {
    m_request.cancel();
    m_running.reset();
}

void EntryFetcher::fetch(EntryId id, u64 part) {
    if (!m_reader)
        m_reader = SharedReader::of(m_archive);
    m_running = id;
    m_request.start(
        this,
        [shared = m_reader->forWorkers(), id, part](const JobControl& control) {
            return readContents(shared->reader, id, part, control);
        },
        [this, id](Outcome<Contents> outcome) {
            Contents& contents = outcome.value;
            contents.error = outcome.error ? outcome.error : contents.error;
            m_running.reset();
            // A stick that was pulled out may be back by the next time.
            if (contents.error && traitsOf(*contents.error).mayPass &&
                categoryOf(contents.error->kind) != Category::Password)
                m_reader->tryFailuresAgain();
            emit fetched(id, contents);
        });
}

} // namespace rarebit::ui
