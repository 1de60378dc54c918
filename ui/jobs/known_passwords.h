#pragma once

#include "core/crypto/keyring.h"

#include <QObject>

namespace rarebit::ui {

/// The passwords that this run has been given, to be tried before anybody is asked. Only ever in memory.
class KnownPasswords final : public QObject {
    Q_OBJECT

public:
    static KnownPasswords& instance();

    void add(const Secret& password);
    /// The newest that `keyring` lacks. Any thread may call this.
    std::optional<Secret> untried(const Keyring& keyring) const;
    void forget(const Secret& password);
    void forgetAll();

signals:
    void added();

private:
    mutable std::mutex m_mutex;
    std::vector<Secret> m_newestFirst;
};

} // namespace rarebit::ui
