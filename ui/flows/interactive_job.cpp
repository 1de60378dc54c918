#include "ui/flows/interactive_job.h"

#include "ui/desktop/busy_notice.h"
#include "ui/dialogs/password_dialog.h"
#include "ui/dialogs/progress_dialog.h"
#include "ui/dialogs/question_dialogs.h"

namespace rarebit::ui {
namespace {

constexpr int tickMilliseconds = 100;
/// A job shorter than this shows no progress dialog; a password not refused by then was probably right.
constexpr int patienceMilliseconds = 500;

void dismiss(QDialog* dialog) {
    if (dialog != nullptr) {
        dialog->hide();
        dialog->deleteLater();
    }
}

} // namespace

InteractiveJob::InteractiveJob(QObject* owner, QWidget* window, QString title,
                               std::shared_ptr<Keyring> keyring)
    : Answerer(owner),
      m_window(window),
      m_title(std::move(title)),
      m_bridge(std::make_shared<QuestionBridge>(this, std::move(keyring))) {
    connect(&m_ticker, &QTimer::timeout, this, &InteractiveJob::tick);
    m_ticker.start(tickMilliseconds);
    m_undisturbed.start();
}

InteractiveJob::InteractiveJob(QObject* owner, QWidget* window, QString title,
                               const std::shared_ptr<const Archive>& archive)
    : InteractiveJob(owner, window, std::move(title),
                     std::shared_ptr<Keyring>(archive, &archive->keyring())) {
    m_archive = archive;
}

InteractiveJob::~InteractiveJob() {
    cancel();
    dismiss(m_question);
    dismiss(m_password);
    dismiss(m_progress);
}

void InteractiveJob::tick() {
    const bool asking = (m_question && m_question->isVisible()) || m_passwordReply;
    if (asking)
        m_undisturbed.restart();
    if (m_undisturbed.elapsed() >= patienceMilliseconds) {
        dismiss(std::exchange(m_password, nullptr));
        if (isWork() && !m_progress && !m_bridge->control().isCancelled()) {
            m_progress = new ProgressDialog(m_window, m_title);
            connect(m_progress, &ProgressDialog::cancelRequested, this, &InteractiveJob::cancel);
            connect(m_progress, &ProgressDialog::pauseToggled, this, [this](bool paused) {
                m_bridge->control().setPaused(paused);
                m_busy = paused ? nullptr : std::make_unique<BusyNotice>(m_title);
            });
            m_progress->show();
            m_busy = std::make_unique<BusyNotice>(m_title);
        }
    }
    const JobControl::Progress progress = m_bridge->control().progress();
    if (m_progress)
        m_progress->showProgress(progress, m_archive.get());
    if (m_busy && progress.total > 0)
        m_busy->setProgress(
            std::min(1.0, static_cast<double>(progress.done) / static_cast<double>(progress.total)));
}

QWidget* InteractiveJob::dialogParent() const {
    return m_progress ? m_progress.data() : m_window.data();
}

void InteractiveJob::present(QDialog* question) {
    dismiss(std::exchange(m_password, nullptr));
    m_question = question;
    connect(question, &QDialog::rejected, this, &InteractiveJob::cancel);
    question->open();
}

void InteractiveJob::askPassword(const PasswordRequest& request, const Reply<std::optional<Secret>>& reply) {
    m_passwordReply = reply;
    if (m_password) {
        m_password->ask(request);
        return;
    }
    m_password = new PasswordDialog(dialogParent(), request);
    const auto answer = [this](const std::optional<Secret>& password) {
        m_undisturbed.restart();
        if (const auto waiting = std::exchange(m_passwordReply, nullptr))
            waiting(password);
    };
    connect(m_password, &PasswordDialog::entered, this, answer);
    connect(m_password, &PasswordDialog::skipped, this, [this, answer] {
        answer(std::nullopt);
        dismiss(std::exchange(m_password, nullptr));
    });
    connect(m_password, &QDialog::rejected, this, &InteractiveJob::cancel);
    m_password->open();
}

void InteractiveJob::askForVolume(const std::string& expectedPath, const Reply<VolumeAnswer>& reply) {
    present(makeMissingVolumeDialog(dialogParent(), expectedPath, reply));
}

void InteractiveJob::askAboutConflict(const Conflict& conflict, const Reply<ConflictAnswer>& reply) {
    present(makeConflictDialog(dialogParent(), conflict, reply));
}

void InteractiveJob::allowMemory(u64 needed, u64 limit, const Reply<bool>& reply) {
    present(makeMemoryDialog(dialogParent(), needed, limit, reply));
}

} // namespace rarebit::ui
