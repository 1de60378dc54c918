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

PortalSignal::PortalSignal(QObject* owner, const QString& interface, const QString& name, Handler handler)
    : QObject(owner), m_handler(std::move(handler)) {
    // Naming the sender would make Qt ask the bus for its owner, and wait.
    if (std::optional<QDBusConnection> bus = sessionBus())
        bus->connect({}, {}, "org.freedesktop.portal." + interface, name, this, SLOT(receive(QDBusMessage)));
}

QDBusMessage portalCall(const QString& interface, const QString& method) {
    return QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                          "org.freedesktop.portal." + interface, method);
}

} // namespace rarebit::ui
