#include "ui/document/archive_document.h"

#include "ui/common/text.h"

#include <QElapsedTimer>

namespace rarebit::ui {
namespace {

// Polling, because shares and FUSE send no notice of a change.
constexpr int lookMilliseconds = 1000;
/// A slow share or a huge archive is looked at more rarely.
constexpr int restPerWork = 5;

} // namespace

ArchiveDocument::ArchiveDocument(const std::string& path) : m_source{absolutePath(path)} {
    m_nextLook.setSingleShot(true);
    m_settling.setSingleShot(true);
    connect(&m_nextLook, &QTimer::timeout, this, &ArchiveDocument::lookAtDisk);
    connect(&m_settling, &QTimer::timeout, this, &ArchiveDocument::changed);
}

ArchiveDocument::~ArchiveDocument() {
    stopLooking();
}

QString ArchiveDocument::name() const {
    return shown(fileNameOf(path()));
}

void ArchiveDocument::adopt(std::shared_ptr<const Reading> reading) {
    stopLooking();
    m_recoding.cancel();
    if (m_reading && m_reading->browsed != reading->browsed)
        m_lastTest.reset();
    m_reading = std::move(reading);
    m_failure.reset();
    m_source.path = m_reading->source.path;
    m_source.locatedVolumes = m_reading->source.locatedVolumes;
    if (m_reading->source.encoding != m_source.encoding)
        recode();
    emit changed();
}

void ArchiveDocument::setFailure(std::optional<Error> failure) {
    const bool isNews = failure ? !m_failure || m_failure->kind != failure->kind : m_failure.has_value();
    m_failure = std::move(failure);
    if (isNews)
        emit changed();
}

void ArchiveDocument::setLastTest(std::shared_ptr<const IntegrityReport> integrity) {
    // Another encoding of the same reading shares its storage, and its entries' numbers.
    if (&integrity->archive->storage() != &m_reading->archive().storage())
        return;
    m_lastTest = std::move(integrity);
    emit changed();
}

void ArchiveDocument::setEncoding(const std::string& encoding) {
    m_source.encoding = encoding;
    recode();
}

void ArchiveDocument::recode() {
    m_recoding.start(
        this,
        [last = m_reading, encoding = m_source.encoding](const JobControl& control) {
            auto reading = std::make_shared<Reading>(*last);
            reading->source.encoding = encoding;
            reading->browsed =
                std::make_shared<const BrowsedTree>(last->archive().withEncoding(encoding, control), control);
            return reading;
        },
        [this](const auto& outcome) {
            if (outcome.value)
                m_reading = outcome.value;
            else
                m_source.encoding = m_reading->source.encoding;
            m_failure = outcome.error;
            emit changed();
        });
}

void ArchiveDocument::followDisk() {
    m_nextLook.start(lookMilliseconds);
}

std::shared_ptr<void> ArchiveDocument::leaveReadingToTask() {
    stopLooking();
    std::shared_ptr<void> token =
        m_taskIsReading.expired() ? std::make_shared<bool>() : m_taskIsReading.lock();
    m_taskIsReading = token;
    return token;
}

void ArchiveDocument::stopLooking() {
    if (m_looking)
        m_looking->control().cancel();
}

void ArchiveDocument::lookAtDisk() {
    if (!m_reading || !m_taskIsReading.expired()) {
        followDisk();
        return;
    }
    QElapsedTimer clock;
    clock.start();
    m_looking = std::make_shared<QuestionBridge>(&m_nobody, m_source.keyring);
    runInBackground(
        this,
        [bridge = m_looking, source = m_source, last = m_reading] {
            return currentReading(source, last, {}, bridge->job());
        },
        [this, clock, last = m_reading](const auto& outcome) {
            const int rest = std::max(lookMilliseconds, restPerWork * static_cast<int>(clock.elapsed()));
            m_nextLook.start(rest);
            if (std::exchange(m_looking, nullptr)->control().isCancelled())
                return;
            if (outcome.error || outcome.value == last) {
                setFailure(outcome.error);
                return;
            }
            if (outcome.value->browsed != last->browsed)
                m_settling.start(3 * rest);
            adopt(outcome.value);
        });
}

} // namespace rarebit::ui
