#include "ui/jobs/question_bridge.h"

#include "ui/jobs/known_passwords.h"

#include <condition_variable>

namespace rarebit::ui {

QuestionBridge::QuestionBridge(Answerer* answerer, std::shared_ptr<Keyring> keyring)
    : m_answerer(answerer), m_mailbox(answerer), m_keyring(std::move(keyring)), m_job(m_control, *this) {}

template <typename Answer>
Answer QuestionBridge::ask(std::function<void(Answerer&, const Reply<Answer>&)> question) {
    struct Exchange {
        std::mutex mutex;
        std::condition_variable answered;
        std::optional<Answer> answer;
    };
    const auto exchange = std::make_shared<Exchange>();
    m_mailbox.post([answerer = m_answerer, exchange, question = std::move(question)] {
        question(*answerer, [exchange](Answer answer) {
            const std::lock_guard lock(exchange->mutex);
            if (!exchange->answer)
                exchange->answer.emplace(std::move(answer));
            exchange->answered.notify_all();
        });
    });
    std::unique_lock lock(exchange->mutex);
    while (!exchange->answer && !m_control.isCancelled())
        exchange->answered.wait_for(lock, std::chrono::milliseconds(20));
    return exchange->answer.value_or(Answer());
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
    return ask<VolumeAnswer>([expectedPath](Answerer& answerer, const auto& reply) {
        answerer.askForVolume(expectedPath, reply);
    });
}

ConflictAnswer QuestionBridge::askAboutConflict(const Conflict& conflict) {
    return ask<ConflictAnswer>(
        [conflict](Answerer& answerer, const auto& reply) { answerer.askAboutConflict(conflict, reply); });
}

bool QuestionBridge::allowMemory(u64 needed, u64 limit) {
    return ask<bool>([needed, limit](Answerer& answerer, const auto& reply) {
        answerer.allowMemory(needed, limit, reply);
    });
}

} // namespace rarebit::ui
