#pragma once

#include "core/crypto/keyring.h"

#include <QObject>

#include <functional>

namespace rarebit::ui {

/// The passwords that this run has been given, to be tried before anybody is asked. Only ever in memory.
class KnownPasswords final : public QObject {
    Q_OBJECT

public:
    static KnownPasswords& instance();

    void add(const Secret& password);
    /// Adds those in the desktop's keyring, which may ask to be unlocked. Once it has refused, it is asked
    /// again only for somebody who `insists`.
    void recall(QObject* receiver, bool insists, const std::function<void()>& done);
    /// The newest that `keyring` lacks. Any thread may call this.
    std::optional<Secret> untried(const Keyring& keyring) const;
    void forget(const Secret& password);
    void forgetAll();

signals:
    void added(const rarebit::Secret& password);

private:
    mutable std::mutex m_mutex;
    std::vector<Secret> m_newestFirst;
    bool m_wasRefused = false;
};

} // namespace rarebit::ui
