#pragma once

#include "core/archive/archive.h"
#include "ui/jobs/question_bridge.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QDialog;

namespace rarebit::ui {

class BusyNotice;
class PasswordDialog;
class ProgressDialog;

/// A job that a person waits for: its questions become dialogs, and if it lasts, its progress shows.
/// It deletes itself when it ends. Deleting it earlier cancels it.
class InteractiveJob final : public Answerer {
    Q_OBJECT

public:
    /// `window` may be null. Without a title there is no progress dialog.
    InteractiveJob(QObject* owner, QWidget* window, QString title, std::shared_ptr<Keyring> keyring);
    InteractiveJob(QObject* owner, QWidget* window, QString title,
                   const std::shared_ptr<const Archive>& archive);
    ~InteractiveJob() override;

    /// `work` takes the Job, on a worker. `done` takes its Outcome, on the window's thread.
    template <typename Work, typename Done> void start(Work work, Done done) {
        runInBackground(
            this, [bridge = m_bridge, work = std::move(work)] { return work(bridge->job()); },
            [this, done = std::move(done)](auto&& outcome) {
                const std::unique_ptr<InteractiveJob> self(this);
                setParent(nullptr);
                done(std::forward<decltype(outcome)>(outcome));
            });
    }

    void cancel() { m_bridge->control().cancel(); }
    /// Whether ending it would lose work that the user asked for.
    bool isWork() const { return !m_title.isEmpty(); }

private:
    void askPassword(const PasswordRequest& request, const Reply<std::optional<Secret>>& reply) override;
    void askForVolume(const std::string& expectedPath, const Reply<VolumeAnswer>& reply) override;
    void askAboutConflict(const Conflict& conflict, const Reply<ConflictAnswer>& reply) override;
    void allowMemory(u64 needed, u64 limit, const Reply<bool>& reply) override;

    QWidget* dialogParent() const;
    void present(QDialog* question);
    void tick();

    QPointer<QWidget> m_window;
    QString m_title;
    std::shared_ptr<const Archive> m_archive;
    std::shared_ptr<QuestionBridge> m_bridge;
    QTimer m_ticker;
    QElapsedTimer m_undisturbed; ///< Since the start, or the last question.
    QPointer<ProgressDialog> m_progress;
    QPointer<QDialog> m_question;
    QPointer<PasswordDialog> m_password;
    Reply<std::optional<Secret>> m_passwordReply;
    std::unique_ptr<BusyNotice> m_busy;
};

} // namespace rarebit::ui
