#pragma once

#include "core/archive/job.h"
#include "ui/common/background.h"

namespace rarebit::ui {

template <typename Answer> using Reply = std::function<void(Answer)>;

/// Answers core's questions on the window's thread, now or later. The first call of a reply counts.
class Answerer : public QObject {
public:
    using QObject::QObject;

    /// Whether a person waits for the job, who would rather unlock the keyring than type a password.
    virtual bool isAttended() const { return false; }
    virtual void askPassword(const PasswordRequest& /*request*/, const Reply<std::optional<Secret>>& reply) {
        reply(std::nullopt);
    }
    virtual void askForVolume(const std::string& /*expectedPath*/, const Reply<VolumeAnswer>& reply) {
        reply({});
    }
    virtual void askAboutConflict(const Conflict& /*conflict*/, const Reply<ConflictAnswer>& reply) {
        reply({});
    }
    virtual void allowMemory(u64 /*needed*/, u64 /*limit*/, const Reply<bool>& reply) { reply(false); }
    /// The disk has made the latest question needless. `answer` replies to it.
    virtual void dropQuestion(const std::function<void()>& answer) { answer(); }
};

/// All that a job's workers share with the window. A worker that asks sleeps until it is answered or
/// cancelled. Known passwords are tried before anybody is asked.
class QuestionBridge final : private Questions {
public:
    /// Whoever destroys `answerer` must cancel the job.
    QuestionBridge(Answerer* answerer, std::shared_ptr<Keyring> keyring);

    JobControl& control() { return m_control; }
    Job& job() { return m_job; }
    /// For a worker: has `pose` called on the window's thread, and waits for the path. Empty if cancelled.
    std::string askForPath(const std::function<void(const Reply<std::string>&)>& pose,
                           const std::function<std::optional<std::string>()>& lookAtDisk);

private:
    std::optional<Secret> askPassword(const PasswordRequest& request) override;
    VolumeAnswer askForVolume(const std::string& expectedPath) override;
    ConflictAnswer askAboutConflict(const Conflict& conflict) override;
    bool allowMemory(u64 needed, u64 limit) override;

    /// `lookAtDisk` is called now and then, and gives an answer once there is no more reason to ask.
    template <typename Answer>
    Answer ask(std::function<void(Answerer&, const Reply<Answer>&)> question,
               std::function<std::optional<Answer>()> lookAtDisk = {});

    Answerer* m_answerer;
    Mailbox m_mailbox;
    std::shared_ptr<Keyring> m_keyring;
    JobControl m_control;
    Job m_job;
    bool m_hasRecalled = false;
};

} // namespace rarebit::ui
