#pragma once

#include "ui/common/paths.h"
#include "ui/jobs/question_bridge.h"

#include <QDialog>
#include <QTimer>

namespace rarebit::ui {

class PasswordDialog;

/// Answers that hold for all the archives of one request.
struct SharedAnswers {
    std::optional<ConflictRule> conflictRule;
    std::string otherFolder; ///< In place of those that take no files.
    /// The subfolders that have been given out, in folded case, and to which archive.
    std::map<std::string, const QObject*> subfolders;
    /// The files of the archives that have not gone to the trash, as far as they are known.
    std::map<const QObject*, Paths> filesOfArchives;
    /// Once an archive is in the trash, a file that is replaced may be its only copy.
    bool asksBeforeReplacing = false;

    Paths filesOfAllBut(const QObject* archive) const {
        Paths all;
        for (const auto& [other, files] : filesOfArchives)
            all.insert(all.end(), files.begin(), other != archive ? files.end() : files.begin());
        return all;
    }
};

/// Turns one task's questions into dialogs. Each waits until the queue gives it its turn.
class TaskQuestions final : public Answerer {
    Q_OBJECT

public:
    /// Makes the dialog when its turn has come; or gives the answer, if that is known by then, and null.
    using Question = std::function<QDialog*(QWidget* parent)>;

    explicit TaskQuestions(std::shared_ptr<Keyring> keyring);
    ~TaskQuestions() override { dismiss(); }

    void pose(Question question);
    bool awaitsTurn() const { return m_pending != nullptr; }
    bool awaitsAnswer() const { return m_pending || m_dialog || m_passwordReply; }
    /// The dialog on the screen, if any.
    QDialog* dialog() const;
    /// False if it needed no dialog.
    bool takeTurn(QWidget* parent);
    void dismiss();
    /// Answers no to what is being asked.
    void decline();

    /// Whether the user, asked for a volume, chose to repair the set.
    bool wantsRepair() const { return m_wantsRepair; }

    std::shared_ptr<SharedAnswers> shared = std::make_shared<SharedAnswers>();

signals:
    void changed();
    void rejected();

private:
    bool isAttended() const override { return true; }
    void askPassword(const PasswordRequest& request, const Reply<std::optional<Secret>>& reply) override;
    void askForVolume(const std::string& expectedPath, const Reply<VolumeAnswer>& reply) override;
    void askAboutConflict(const Conflict& conflict, const Reply<ConflictAnswer>& reply) override;
    void allowMemory(u64 needed, u64 limit, const Reply<bool>& reply) override;
    void dropQuestion(const std::function<void()>& answer) override;

    void showPasswordDialog(QWidget* parent, const PasswordRequest& request);
    void tryPasswordFromElsewhere(const Secret& password);
    void passwordEntered(const Secret& password, bool remember);
    void rememberProvenPasswords();
    void answerPassword(const std::optional<Secret>& password);
    void closePasswordDialog();

    std::shared_ptr<Keyring> m_keyring;
    Question m_pending;
    QPointer<QDialog> m_dialog;
    QPointer<PasswordDialog> m_password;
    Reply<std::optional<Secret>> m_passwordReply;
    Reply<bool> m_memoryReply;
    QTimer m_passwordTrial;
    std::vector<Secret> m_toRemember; ///< Once they have opened something.
    QString m_archiveName;
    bool m_lastWasTyped = false;
    bool m_wantsRepair = false;
};

} // namespace rarebit::ui
