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

/// A call to an interface of the desktop portal.
QDBusMessage portalCall(const QString& interface, const QString& method);

} // namespace rarebit::ui
