#include "ui/jobs/question_bridge.h"

#include <condition_variable>

namespace rarebit::ui {
namespace {

/// Only ever in memory.
struct EnteredPasswords {
    std::mutex mutex;
    std::vector<Secret> newestFirst;
};

EnteredPasswords& enteredPasswords() {
    static EnteredPasswords passwords;
    return passwords;
}

} // namespace

void forgetPasswords() {
    const std::lock_guard lock(enteredPasswords().mutex);
    enteredPasswords().newestFirst.clear();
}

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
    EnteredPasswords& entered = enteredPasswords();
    {
        const std::lock_guard lock(entered.mutex);
        for (const Secret& password : entered.newestFirst) {
            if (m_keyring && !m_keyring->contains(password))
                return password;
        }
    }
    // Only what the user typed just now can be called wrong.
    PasswordRequest shownRequest = request;
    shownRequest.retry = request.retry && m_lastWasTyped;
    auto password = ask<std::optional<Secret>>(
        [shownRequest](Answerer& answerer, const auto& reply) { answerer.askPassword(shownRequest, reply); });
    m_lastWasTyped = password.has_value();
    if (password && !password->empty()) {
        const std::lock_guard lock(entered.mutex);
        std::erase(entered.newestFirst, *password);
        entered.newestFirst.insert(entered.newestFirst.begin(), *password);
    }
    return password;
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
