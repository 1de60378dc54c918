#include "ui/desktop/file_manager.h"

#include "ui/common/text.h"
#include "ui/desktop/launch.h"
#include "ui/desktop/session_bus.h"

#include <QCoreApplication>
#include <QEventLoopLocker>
#include <QMimeData>
#include <QPointer>
#include <QProcess>
#include <QStandardPaths>
#include <QWidget>

namespace rarebit::ui {
namespace {

QString desktopFileName() {
    return applicationId + QString(".desktop");
}

QStringList encodedUrls(std::span<const std::string> paths) {
    QStringList urls;
    for (const std::string& path : paths)
        urls << fileUrl(path);
    return urls;
}

void runXdgMime(const QStringList& arguments, QObject* receiver,
                const std::function<void(bool, const QString&)>& onDone) {
    // Not the receiver's child: destroying a QProcess waits for it.
    auto* process = new QProcess(qApp);
    QObject::connect(process, &QProcess::finished, receiver, [process, onDone](int status) {
        onDone(status == 0, QString::fromLocal8Bit(process->readAllStandardOutput()).trimmed());
    });
    QObject::connect(process, &QProcess::errorOccurred, receiver, [onDone] { onDone(false, {}); });
    QObject::connect(process, &QProcess::finished, process, &QObject::deleteLater);
    process->start("xdg-mime", arguments);
}

} // namespace

void showInFolder(QWidget* window, const Paths& paths) {
    constexpr size_t mostSelected = 100;
    if (paths.empty())
        return;
    QDBusMessage call =
        QDBusMessage::createMethodCall("org.freedesktop.FileManager1", "/org/freedesktop/FileManager1",
                                       "org.freedesktop.FileManager1", "ShowItems");
    // The dialog that asked may have been the last window; the fallback must still get its turn.
    callOnSessionBus(call << encodedUrls({paths.data(), std::min(paths.size(), mostSelected)}) << QString(),
                     qApp,
                     [folder = parentOf(paths.front()), window = QPointer(window),
                      alive = std::make_shared<QEventLoopLocker>()](const QDBusMessage& reply) {
                         if (reply.type() != QDBusMessage::ReplyMessage)
                             openWithDefaultProgram(window, fileUrl(folder), shown(folder));
                     });
}

QMimeData* makeFileClipboardData(const Paths& paths) {
    const QStringList urls = encodedUrls(paths);
    auto* data = new QMimeData;
    data->setData("text/uri-list", (urls.join("\r\n") + "\r\n").toLatin1());
    for (const char* format : {"x-special/gnome-copied-files", "x-special/mate-copied-files"})
        data->setData(format, ("copy\n" + urls.join('\n')).toLatin1());
    return data;
}

void ifNotDefaultProgram(QObject* receiver, const std::function<void()>& callback) {
    if (QStandardPaths::locate(QStandardPaths::ApplicationsLocation, desktopFileName()).isEmpty())
        return;
    runXdgMime({"query", "default", "application/vnd.rar"}, receiver,
               [callback](bool succeeded, const QString& current) {
                   if (succeeded && current != desktopFileName())
                       callback();
               });
}

void becomeDefaultProgram(QObject* receiver, const std::function<void(bool)>& onDone) {
    runXdgMime({"default", desktopFileName(), "application/vnd.rar"}, receiver,
               [onDone](bool succeeded, const QString&) { onDone(succeeded); });
}

} // namespace rarebit::ui
