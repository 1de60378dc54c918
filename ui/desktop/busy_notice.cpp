#include "ui/desktop/busy_notice.h"

#include "ui/desktop/session_bus.h"

#include <QCoreApplication>
#include <QDBusObjectPath>
#include <QDBusPendingCallWatcher>
#include <QPointer>

namespace rarebit::ui {
namespace {

void announceToLauncher(double share, bool visible) {
    if (const std::optional<QDBusConnection> bus = sessionBus()) {
        QDBusMessage signal =
            QDBusMessage::createSignal("/org/rarebit/Rarebit", "com.canonical.Unity.LauncherEntry", "Update");
        bus->send(signal << QString("application://%1.desktop").arg(applicationId)
                         << QVariantMap{{"progress", share}, {"progress-visible", visible}});
    }
}

} // namespace

struct BusyNotice::Inhibition {
    QString portalRequest;
    QDBusUnixFileDescriptor logindLock;

    ~Inhibition() {
        if (const std::optional<QDBusConnection> bus = portalRequest.isEmpty() ? std::nullopt : sessionBus())
            bus->send(QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", portalRequest,
                                                     "org.freedesktop.portal.Request", "Close"));
    }
};

BusyNotice::BusyNotice(const QString& reason) : m_inhibition(std::make_shared<Inhibition>()) {
    constexpr uint suspendFlag = 4;
    // The GTK portal accepts the call and refuses afterwards, which may even overtake the reply.
    new PortalSignal(this, "Request", "Response", [this, reason](const QDBusMessage& response) {
        if (response.arguments().value(0).toUInt() != 0)
            m_refusedRequests << response.path();
        checkRefusal(reason);
    });
    callOnSessionBus(
        portalCall("Inhibit", "Inhibit") << QString() << suspendFlag << QVariantMap{{"reason", reason}}, qApp,
        [self = QPointer(this), inhibition = m_inhibition, reason](const QDBusMessage& reply) {
            inhibition->portalRequest = reply.arguments().value(0).value<QDBusObjectPath>().path();
            if (self && inhibition->portalRequest.isEmpty())
                self->inhibitThroughLogind(reason);
            else if (self)
                self->checkRefusal(reason);
        });
}

BusyNotice::~BusyNotice() {
    announceToLauncher(0, false);
}

void BusyNotice::checkRefusal(const QString& reason) {
    if (m_refusedRequests.removeAll(m_inhibition->portalRequest) > 0) {
        m_inhibition->portalRequest.clear();
        inhibitThroughLogind(reason);
    }
}

void BusyNotice::inhibitThroughLogind(const QString& reason) {
    QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                                       "org.freedesktop.login1.Manager", "Inhibit");
    auto* watcher = new QDBusPendingCallWatcher(
        QDBusConnection::systemBus().asyncCall(call << "sleep" << "Rarebit" << reason << "block"), this);
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher] {
        m_inhibition->logindLock = watcher->reply().arguments().value(0).value<QDBusUnixFileDescriptor>();
    });
}

void BusyNotice::setProgress(double share) {
    if (const int percent = static_cast<int>(share * 100); std::exchange(m_percent, percent) != percent)
        announceToLauncher(share, true);
}

} // namespace rarebit::ui
