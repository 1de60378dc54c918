#pragma once

#include <QDBusConnection>
#include <QDBusMessage>
#include <QObject>

#include <functional>
#include <optional>

namespace rarebit::ui {

inline constexpr const char* applicationId = "org.rarebit.Rarebit";

/// Nothing where there is none: merely asking Qt for it could start a bus, and wait for that.
std::optional<QDBusConnection> sessionBus();

/// Calls a method without waiting. Without a bus, `onReply` gets an error at once.
void callOnSessionBus(const QDBusMessage& call, QObject* receiver,
                      const std::function<void(const QDBusMessage&)>& onReply);

/// Passes on a signal of the desktop portal for as long as it lives.
class PortalSignal final : public QObject {
    Q_OBJECT

public:
    using Handler = std::function<void(const QDBusMessage&)>;

    /// From any of the portal's objects.
    PortalSignal(QObject* owner, const QString& interface, const QString& name, Handler handler);

private slots:
    void receive(const QDBusMessage& message) { m_handler(message); }

private:
    Handler m_handler;
};

/// A call to an interface of the desktop portal.
QDBusMessage portalCall(const QString& interface, const QString& method);

} // namespace rarebit::ui
