#include "ui/serving/served_archive.h"

#include "core/archive/watched_set.h"
#include "ui/common/text.h"

namespace rarebit::ui {

/// For workers: making the reader and holding the volumes both touch the disk.
struct ServedArchive::Decoding {
    Decoding(std::shared_ptr<const Reading> served, std::shared_ptr<QuestionBridge> questions)
        : reading(std::move(served)), bridge(std::move(questions)) {}

    RandomReader& reader() {
        std::call_once(once, [this] {
            const std::shared_ptr<const Archive> archive = reading->browsed->tree().sharedArchive();
            const OpenOptions options{reading->held, reading->source.keyring, reading->source.encoding};
            made =
                std::make_unique<RandomReader>(archive, bridge->job(), DecodedRuns::Limits(),
                                               std::make_shared<WatchedSet>(archive, options, reading->held));
        });
        return *made;
    }

    std::shared_ptr<const Reading> reading;
    std::shared_ptr<QuestionBridge> bridge;
    std::once_flag once;
    std::unique_ptr<RandomReader> made;
};

ServedArchive::ServedArchive(std::shared_ptr<const Reading> reading)
    : m_reading(std::move(reading)),
      m_questions(m_reading->source.keyring),
      m_bridge(std::make_shared<QuestionBridge>(&m_questions, m_reading->source.keyring)),
      m_decoding(std::make_shared<Decoding>(m_reading, m_bridge)) {
    connect(
        &m_questions, &TaskQuestions::changed, this,
        [this] {
            if (m_questions.awaitsTurn() && m_questions.dialog() == nullptr)
                m_questions.takeTurn(m_window);
        },
        Qt::QueuedConnection);
    connect(&m_questions, &TaskQuestions::rejected, &m_questions, &TaskQuestions::decline);
    m_gathering.setSingleShot(true);
    m_gathering.setInterval(200);
    connect(&m_gathering, &QTimer::timeout, this, &ServedArchive::tellProblems);
}

void ServedArchive::attendFrom(QWidget* window) {
    if (std::exchange(m_window, window) != window && window != nullptr) {
        // A dialog goes with its window, and its question must not stay open.
        connect(window, &QObject::destroyed, &m_questions, &TaskQuestions::decline);
    }
    m_problems.clear();
    m_bridge->job().forgetRefusals();
}

std::function<std::shared_ptr<mount::ServedFolder>()> ServedArchive::folderMaker(Selection selection,
                                                                                 PathMode paths) {
    const auto note = [this, mailbox = Mailbox(this), reading = m_reading](Error problem) {
        std::vector<Error> met{std::move(problem)};
        blameChange(met, *reading);
        mailbox.post([this, met] {
            m_problems.push_back(met.front());
            if (!m_gathering.isActive())
                m_gathering.start();
        });
    };
    return [selection = std::move(selection), paths, note, decoding = m_decoding] {
        return std::make_shared<mount::ServedFolder>(
            selection, paths, std::shared_ptr<RandomReader>(decoding, &decoding->reader()),
            decoding->bridge->job(), note);
    };
}

void ServedArchive::tellProblems() {
    if (m_problems.empty())
        return;
    emit readersFailed({.telling = TaskOutcome::Telling::Notice,
                        .sentence = Tr::tr("Another program could not read %Ln file(s)", nullptr,
                                           static_cast<int>(m_problems.size())),
                        .explanation = Tr::tr("Any copy that it made is incomplete."),
                        .problems = m_problems,
                        .archiveName = shown(fileNameOf(m_reading->source.path))});
}

void ServedArchive::setHasReaders(bool hasReaders) {
    if (!hasReaders)
        m_use.reset();
    else if (!m_use)
        m_use.emplace(m_reading->realPath, this);
}

void ServedArchive::setResting(bool rests) {
    if (std::exchange(m_rests, rests) == rests)
        return;
    workerPool().start([rests, decoding = m_decoding] {
        if (rests)
            decoding->reader().release();
        decoding->reading->held->setKeptOpen(!rests);
    });
}

void ServedArchive::retire() {
    stop();
    workerPool().start([decoding = std::move(m_decoding)] {});
}

void ServedArchive::stop() {
    m_bridge->control().cancel();
    m_questions.dismiss();
}

} // namespace rarebit::ui
