#pragma once

#include "core/report/integrity.h"
#include "ui/document/reading.h"
#include "ui/jobs/question_bridge.h"

#include <QTimer>

namespace rarebit::ui {

/// An open archive: where it came from, its latest reading, its encoding and its last test.
/// It lives on the window's thread; workers get its Reading.
class ArchiveDocument final : public QObject {
    Q_OBJECT

public:
    explicit ArchiveDocument(const std::string& path);
    ~ArchiveDocument() override;

    const ArchiveSource& source() const { return m_source; }
    const std::string& path() const { return m_source.path; }
    QString name() const;
    /// Null until it has been read.
    const std::shared_ptr<const Reading>& reading() const { return m_reading; }
    /// Why the last attempt to read it failed. An earlier reading stays.
    const std::optional<Error>& failure() const { return m_failure; }
    /// Whether it has changed on disk within the last few seconds.
    bool isChanging() const { return m_settling.isActive(); }
    /// Null once the archive has been read anew.
    const std::shared_ptr<const IntegrityReport>& lastTest() const { return m_lastTest; }

    void adopt(std::shared_ptr<const Reading> reading);
    void setFailure(std::optional<Error> failure);
    void setLastTest(std::shared_ptr<const IntegrityReport> integrity);
    /// Empty to detect it.
    void setEncoding(const std::string& encoding);
    /// From now on it reads itself again when its files change.
    void followDisk();
    /// For as long as the result is kept, it does not look at the disk itself: two scans would fight over it.
    std::shared_ptr<void> leaveReadingToTask();

signals:
    /// What the first reading has found so far.
    void snapshotTaken(const std::shared_ptr<const rarebit::Archive>& snapshot);
    void changed();
    void trashed();

private:
    void recode();
    void lookAtDisk();
    void stopLooking();

    ArchiveSource m_source;
    std::shared_ptr<const Reading> m_reading;
    std::optional<Error> m_failure;
    std::shared_ptr<const IntegrityReport> m_lastTest;
    LatestRequest m_recoding;
    Answerer m_nobody;
    std::shared_ptr<QuestionBridge> m_looking;
    std::weak_ptr<void> m_taskIsReading;
    QTimer m_nextLook;
    QTimer m_settling;
};

} // namespace rarebit::ui
