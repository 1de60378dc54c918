#pragma once

#include "core/crypto/secret.h"

#include <QObject>

#include <functional>
#include <optional>

/// The passwords that the user has asked us to remember. They are one entry in the desktop's keyring.
namespace rarebit::ui::vault {

struct Remembered {
    QString label; ///< The archive for which it was entered.
    Secret password;

    bool operator==(const Remembered&) const = default;
};

struct Contents {
    std::vector<Remembered> passwords;
    std::optional<QString> failure{};
};

using Handler = std::function<void(const Contents&)>;

/// Calls back only if the desktop has a keyring.
void ifAvailable(QObject* receiver, const std::function<void()>& callback);
/// False if nothing was ever remembered. Then there is no need to have the keyring unlocked.
bool mayHoldPasswords();

// These take their turns, and report the contents afterwards.
void read(QObject* receiver, const Handler& done);
void remember(const Remembered& entry, QObject* receiver, const Handler& done);
void forget(const Secret& password, QObject* receiver, const Handler& done);

} // namespace rarebit::ui::vault
