#include "ui/desktop/session_bus.h"

#include <QDBusPendingCallWatcher>
#include <QFileInfo>

namespace rarebit::ui {

std::optional<QDBusConnection> sessionBus() {
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS") &&
        !QFileInfo::exists(qEnvironmentVariable("XDG_RUNTIME_DIR") + "/bus"))
        return std::nullopt;
    const QDBusConnection bus = QDBusConnection::sessionBus();
    return bus.isConnected() ? std::optional(bus) : std::nullopt;
}

void callOnSessionBus(const QDBusMessage& call, QObject* receiver,
                      const std::function<void(const QDBusMessage&)>& onReply) {
    const std::optional<QDBusConnection> bus = sessionBus();
    if (!bus) {
        onReply(QDBusMessage::createError(QDBusError::Disconnected, {}));
        return;
    }
    auto* watcher = new QDBusPendingCallWatcher(bus->asyncCall(call), receiver);
    QObject::connect(watcher, &QDBusPendingCallWatcher::finished, receiver, [watcher, onReply] {
        watcher->deleteLater();
        onReply(watcher->reply());
    });
}

QDBusMessage portalCall(const QString& interface, const QString& method) {
    return QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                          "org.freedesktop.portal." + interface, method);
}

} // namespace rarebit::ui
