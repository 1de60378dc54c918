#pragma once

#include "mount/mount.h"
#include "ui/serving/served_archive.h"

#include <QEventLoopLocker>

namespace rarebit::ui {

/// This process's one mount, in its private folder. Each thing that is handed to another program is a folder
/// in it. It keeps the process alive, and says so, until other programs have done with them.
class ViewHost final : public QObject {
    Q_OBJECT

public:
    struct Share {
        std::string path;
        mount::Shelves::Folder folder; ///< Null if it could not be mounted or made.
    };

    static ViewHost& instance();
    /// After the event loop, and before waiting for the workers.
    static void stopQuestions();
    /// After the workers.
    static void shutDown();

    /// False without FUSE, with RAREBIT_FUSE=0, or once a mount has failed.
    bool isUsable() const;
    /// The path is known at once. Whoever looks at it before it is ready waits. `selection` is of the
    /// reading.
    Share share(QWidget* window, const std::shared_ptr<const Reading>& reading, const Selection& selection);
    /// Another program is about to take all of it, however long it hesitates.
    void expectCopyOf(const std::string& path);
    /// Nobody will ask for it.
    void withdraw(const std::string& path);
    /// If no copy of it is expected, and nobody has looked at it.
    void withdrawIfUnwanted(const std::string& path);

signals:
    /// Only while the window that has handed the files out is open.
    void readersFailed(QWidget* window, const rarebit::ui::TaskOutcome& outcome);

private:
    using Clock = mount::ServedFolder::Clock;

    struct Shared {
        Share share;
        ServedArchive* archive = nullptr;
        bool isWhole = false;
        std::optional<Clock::time_point> copyExpectedSince{};
    };
    struct Mounting;

    ViewHost();
    ServedArchive& servedArchiveFor(const std::shared_ptr<const Reading>& reading);
    void tell(const ServedArchive& archive, const TaskOutcome& outcome);
    static bool isBusy(const Shared& shared);
    bool isLatestWhole(const Shared& shared) const;
    void freeOldShares();
    void tick();
    void sayStillServing();

    std::shared_ptr<Mounting> m_mounting;
    bool m_mountFailed = false;
    std::vector<std::unique_ptr<ServedArchive>> m_archives;
    std::vector<Shared> m_shares;
    QTimer m_ticker;
    std::optional<QEventLoopLocker> m_alive;
    QPointer<QDialog> m_notice;
    bool m_hasSaidSo = false;
};

} // namespace rarebit::ui
