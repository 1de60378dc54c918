#include "ui/jobs/known_passwords.h"

#include "ui/desktop/password_vault.h"

namespace rarebit::ui {

KnownPasswords& KnownPasswords::instance() {
    static KnownPasswords passwords;
    return passwords;
}

void KnownPasswords::add(const Secret& password) {
    std::unique_lock lock(m_mutex);
    const bool isNew = std::erase(m_newestFirst, password) == 0;
    m_newestFirst.insert(m_newestFirst.begin(), password);
    lock.unlock();
    if (isNew)
        emit added(password);
}

void KnownPasswords::recall(QObject* receiver, bool insists, const std::function<void()>& done) {
    if (!vault::mayHoldPasswords() || (m_wasRefused && !insists)) {
        done();
        return;
    }
    vault::read(receiver, [this, done](const vault::Contents& contents) {
        m_wasRefused = contents.failure.has_value();
        for (const vault::Remembered& entry : contents.passwords)
            add(entry.password);
        done();
    });
}

std::optional<Secret> KnownPasswords::untried(const Keyring& keyring) const {
    const std::lock_guard lock(m_mutex);
    for (const Secret& password : m_newestFirst) {
        if (!keyring.contains(password))
            return password;
    }
    return std::nullopt;
}

void KnownPasswords::forget(const Secret& password) {
    const std::lock_guard lock(m_mutex);
    std::erase(m_newestFirst, password);
}

void KnownPasswords::forgetAll() {
    const std::lock_guard lock(m_mutex);
    m_newestFirst.clear();
}

} // namespace rarebit::ui
