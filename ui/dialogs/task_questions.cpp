#include "ui/dialogs/task_questions.h"

#include "core/base/storage.h"
#include "ui/common/text.h"
#include "ui/desktop/password_vault.h"
#include "ui/dialogs/password_dialog.h"
#include "ui/dialogs/question_dialogs.h"
#include "ui/dialogs/volume_dialog.h"
#include "ui/jobs/known_passwords.h"

namespace rarebit::ui {

TaskQuestions::TaskQuestions(std::shared_ptr<Keyring> keyring) : m_keyring(std::move(keyring)) {
    // A password that has not been refused by then was probably right.
    m_passwordTrial.setInterval(500);
    m_passwordTrial.setSingleShot(true);
    connect(&m_passwordTrial, &QTimer::timeout, this, &TaskQuestions::closePasswordDialog);
    connect(&KnownPasswords::instance(), &KnownPasswords::added, this,
            &TaskQuestions::tryPasswordFromElsewhere);
}

QDialog* TaskQuestions::dialog() const {
    return m_dialog ? m_dialog.data() : m_password.data();
}

void TaskQuestions::pose(Question question) {
    m_pending = std::move(question);
    closePasswordDialog();
}

bool TaskQuestions::takeTurn(QWidget* parent) {
    m_dialog = std::exchange(m_pending, nullptr)(parent);
    if (m_dialog) {
        connect(m_dialog, &QDialog::rejected, this, &TaskQuestions::rejected);
        connect(m_dialog, &QDialog::finished, this, [this] {
            m_dialog = nullptr;
            emit changed();
        });
        m_dialog->open();
    }
    return dialog() != nullptr;
}

void TaskQuestions::dismiss() {
    rememberProvenPasswords();
    m_pending = nullptr;
    m_passwordReply = nullptr;
    m_passwordTrial.stop();
    discard(std::exchange(m_dialog, nullptr));
    discard(std::exchange(m_password, nullptr));
}

void TaskQuestions::decline() {
    answerPassword(std::nullopt);
    if (m_memoryReply)
        m_memoryReply(false);
    dismiss();
}

void TaskQuestions::askPassword(const PasswordRequest& request, const Reply<std::optional<Secret>>& reply) {
    PasswordRequest shownRequest = request;
    // Only what the user typed for this task can be called wrong.
    shownRequest.retry = request.retry && m_lastWasTyped;
    m_passwordReply = reply;
    m_passwordTrial.stop();
    if (m_password) {
        m_password->ask(shownRequest);
        emit changed();
        return;
    }
    pose([this, shownRequest](QWidget* parent) {
        if (const std::optional<Secret> known = KnownPasswords::instance().untried(*m_keyring))
            answerPassword(known);
        else
            showPasswordDialog(parent, shownRequest);
        return nullptr;
    });
}

/// It outlasts its answer, so that a wrong password can be corrected in place.
void TaskQuestions::showPasswordDialog(QWidget* parent, const PasswordRequest& request) {
    m_archiveName = shown(fileNameOf(request.archive));
    m_password = new PasswordDialog(parent, request);
    connect(m_password, &PasswordDialog::entered, this, &TaskQuestions::passwordEntered);
    connect(m_password, &PasswordDialog::skipped, this, [this] {
        answerPassword(std::nullopt);
        closePasswordDialog();
    });
    connect(m_password, &QDialog::rejected, this, &TaskQuestions::rejected);
    m_password->open();
}

void TaskQuestions::tryPasswordFromElsewhere(const Secret& password) {
    if (!m_password || !m_passwordReply)
        return;
    m_lastWasTyped = false;
    m_passwordTrial.start();
    answerPassword(password);
}

void TaskQuestions::passwordEntered(const Secret& password, bool remember) {
    m_lastWasTyped = true;
    const auto waiting = std::exchange(m_passwordReply, nullptr);
    // Pasting often brings a space or a line end along. The worker tries that form before it asks again.
    const QByteArray trimmed = QString::fromUtf8(QByteArrayView(asText(password))).trimmed().toUtf8();
    for (const Secret& form : {Secret(trimmed.begin(), trimmed.end()), password}) {
        if (!form.empty())
            KnownPasswords::instance().add(form);
        if (remember && std::ranges::find(m_toRemember, form) == m_toRemember.end())
            m_toRemember.push_back(form);
    }
    m_passwordReply = waiting;
    m_passwordTrial.start();
    answerPassword(password);
}

void TaskQuestions::rememberProvenPasswords() {
    std::erase_if(m_toRemember, [this](const Secret& password) {
        if (!m_keyring->hasProven(password))
            return false;
        vault::remember({m_archiveName, password}, qApp, [](const vault::Contents& contents) {
            if (contents.failure)
                tellFailure(nullptr, Tr::tr("The password was not remembered"), *contents.failure);
            else
                tellIfSettingsAreNotSaved(nullptr); // They say whether the keyring is worth asking.
        });
        return true;
    });
}

void TaskQuestions::answerPassword(const std::optional<Secret>& password) {
    if (const auto waiting = std::exchange(m_passwordReply, nullptr))
        waiting(password);
    emit changed();
}

void TaskQuestions::closePasswordDialog() {
    rememberProvenPasswords();
    m_passwordTrial.stop();
    discard(std::exchange(m_password, nullptr));
    emit changed();
}

void TaskQuestions::askForVolume(const std::string& expectedPath, const Reply<VolumeAnswer>& reply) {
    if (m_wantsRepair) {
        reply({});
        return;
    }
    pose([=, this](QWidget* parent) {
        return makeMissingVolumeDialog(parent, expectedPath, reply, [this] { m_wantsRepair = true; });
    });
}

void TaskQuestions::askAboutConflict(const Conflict& conflict, const Reply<ConflictAnswer>& reply) {
    const auto answerAsForTheOthers = [this, reply] {
        if (shared->conflictRule)
            reply({*shared->conflictRule, true});
        return shared->conflictRule.has_value();
    };
    if (answerAsForTheOthers())
        return;
    const auto share = [answers = shared, reply](const ConflictAnswer& answer) {
        if (answer.forAll)
            answers->conflictRule = answer.rule;
        reply(answer);
    };
    pose([=](QWidget* parent) {
        return answerAsForTheOthers() ? nullptr : makeConflictDialog(parent, conflict, share);
    });
}

void TaskQuestions::dropQuestion(const std::function<void()>& answer) {
    discard(std::exchange(m_dialog, nullptr));
    pose([answer](QWidget*) {
        answer();
        return nullptr;
    });
}

void TaskQuestions::allowMemory(u64 needed, u64 limit, const Reply<bool>& reply) {
    m_memoryReply = reply;
    pose([=](QWidget* parent) { return makeMemoryDialog(parent, needed, limit, reply); });
}

} // namespace rarebit::ui
