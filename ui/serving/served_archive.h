#pragma once

#include "core/base/file_use.h"
#include "mount/shelves.h"
#include "ui/dialogs/task_questions.h"
#include "ui/document/reading.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// One reading of an archive, as other programs use it: its decoders, the questions that they raise, and the
/// problems that readers meet.
class ServedArchive final : public QObject {
    Q_OBJECT

public:
    explicit ServedArchive(std::shared_ptr<const Reading> reading);
    ~ServedArchive() override { stop(); }

    const Reading& reading() const { return *m_reading; }
    /// Its dialogs appear above this window, while that lasts. What was declined may be asked again.
    void attendFrom(QWidget* window);
    QWidget* window() const { return m_window; }
    /// Gives a function for a worker, which makes the folder.
    std::function<std::shared_ptr<mount::ServedFolder>()> folderMaker(Selection selection, PathMode paths);
    /// While it has, the archive is not moved to the trash.
    void setHasReaders(bool hasReaders);
    /// At rest it has no decoders and no cache, and lets the archive's drive be ejected.
    void setResting(bool rests);
    /// Before it is destroyed while the program goes on: a worker waits for the decoders to end.
    void retire();
    /// Lets go all who wait for it.
    void stop();

signals:
    /// With all that readers have met since the user last handed something out.
    void readersFailed(const rarebit::ui::TaskOutcome& outcome);

private:
    struct Decoding;

    void tellProblems();

    std::shared_ptr<const Reading> m_reading;
    TaskQuestions m_questions;
    std::shared_ptr<QuestionBridge> m_bridge;
    std::shared_ptr<Decoding> m_decoding;
    bool m_rests = false;
    QPointer<QWidget> m_window;
    std::optional<FileUse> m_use;
    std::vector<Error> m_problems;
    QTimer m_gathering;
};

} // namespace rarebit::ui
