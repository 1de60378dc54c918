#include "ui/jobs/question_bridge.h"

#include "core/archive/volumes/volume_watch.h"
#include "ui/jobs/known_passwords.h"

#include <condition_variable>

namespace rarebit::ui {

QuestionBridge::QuestionBridge(Answerer* answerer, std::shared_ptr<Keyring> keyring)
    : m_answerer(answerer), m_mailbox(answerer), m_keyring(std::move(keyring)), m_job(m_control, *this) {}

template <typename Answer>
Answer QuestionBridge::ask(std::function<void(Answerer&, const Reply<Answer>&)> question,
                           std::function<std::optional<Answer>()> lookAtDisk) {
    struct Exchange {
        std::mutex mutex;
        std::condition_variable answered;
        std::optional<Answer> answer;
    };
    const auto exchange = std::make_shared<Exchange>();
    const Reply<Answer> reply = [exchange](Answer answer) {
        const std::lock_guard lock(exchange->mutex);
        if (!exchange->answer)
            exchange->answer.emplace(std::move(answer));
        exchange->answered.notify_all();
    };
    m_mailbox.post(
        [answerer = m_answerer, reply, question = std::move(question)] { question(*answerer, reply); });
    constexpr unsigned waitsPerLook = 35;
    for (unsigned waits = 1;; ++waits) {
        if (const std::optional<Answer> found =
                lookAtDisk && waits % waitsPerLook == 0 ? lookAtDisk() : std::nullopt) {
            lookAtDisk = nullptr;
            m_mailbox.post([answerer = m_answerer, reply, answer = *found] {
                answerer->dropQuestion([=] { reply(answer); });
            });
        }
        std::unique_lock lock(exchange->mutex);
        if (exchange->answered.wait_for(lock, std::chrono::milliseconds(20),
                                        [&] { return exchange->answer.has_value(); }) ||
            m_control.isCancelled())
            return exchange->answer.value_or(Answer());
    }
}

std::string QuestionBridge::askForPath(const std::function<void(const Reply<std::string>&)>& pose,
                                       const std::function<std::optional<std::string>()>& lookAtDisk) {
    return ask<std::string>([pose](Answerer&, const auto& reply) { pose(reply); }, lookAtDisk);
}

std::optional<Secret> QuestionBridge::askPassword(const PasswordRequest& request) {
    if (!KnownPasswords::instance().untried(*m_keyring) && !std::exchange(m_hasRecalled, true))
        ask<bool>([](Answerer& answerer, const auto& reply) {
            KnownPasswords::instance().recall(&answerer, answerer.isAttended(), [reply] { reply(true); });
        });
    if (std::optional<Secret> known = KnownPasswords::instance().untried(*m_keyring))
        return known;
    return ask<std::optional<Secret>>(
        [request](Answerer& answerer, const auto& reply) { answerer.askPassword(request, reply); });
}

VolumeAnswer QuestionBridge::askForVolume(const std::string& expectedPath) {
    VolumeWatch watch(expectedPath);
    return ask<VolumeAnswer>(
        [expectedPath](Answerer& answerer, const auto& reply) { answerer.askForVolume(expectedPath, reply); },
        [&] {
            return watch.hasArrived() ? std::optional(VolumeAnswer{VolumeAnswer::Choice::Retry})
                                      : std::nullopt;
        });
}

ConflictAnswer QuestionBridge::askAboutConflict(const Conflict& conflict) {
    return ask<ConflictAnswer>(
        [conflict](Answerer& answerer, const auto& reply) { answerer.askAboutConflict(conflict, reply); },
        [&] { return FileIdentity::ofName(conflict.path) ? std::nullopt : std::optional(ConflictAnswer()); });
}

bool QuestionBridge::allowMemory(u64 needed, u64 limit) {
    return ask<bool>([needed, limit](Answerer& answerer, const auto& reply) {
        answerer.allowMemory(needed, limit, reply);
    });
}

} // namespace rarebit::ui
