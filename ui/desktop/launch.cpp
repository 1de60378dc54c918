#include "ui/desktop/launch.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QEventLoopLocker>
#include <QPointer>
#include <QTimer>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace rarebit::ui {
namespace {

/// On some desktops xdg-open lasts as long as the program. A status after this long is not about the launch.
constexpr int launchMilliseconds = 10'000;
/// How long a process without a window stays to hear of a failure.
constexpr int lingerMilliseconds = 1000;

/// Not a QProcess, which would end the program together with ours. Returns 0 if it cannot be started.
pid_t spawnOpener(QByteArray url) {
    QByteArray program = "xdg-open";
    const std::array<char*, 3> arguments{program.data(), url.data(), nullptr};
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    pid_t child = 0;
    const int error = posix_spawnp(&child, program.data(), nullptr, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    return error == 0 ? child : 0;
}

} // namespace

void openWithDefaultProgram(QWidget* window, const QByteArray& url, const QString& name) {
    const auto tell = [window = QPointer(window), name](const QString& reason) {
        tellFailure(window, Tr::tr("%1 could not be opened").arg(name), reason);
    };
    const pid_t child = spawnOpener(url);
    if (child == 0) {
        tell(Tr::tr("The program xdg-open is not installed."));
        return;
    }
    QElapsedTimer clock;
    clock.start();
    auto* watch = new QTimer(qApp);
    QObject::connect(
        watch, &QTimer::timeout, watch, [=, alive = std::make_shared<QEventLoopLocker>()]() mutable {
            int status = 0;
            const bool ended = waitpid(child, &status, WNOHANG) != 0;
            if (ended && status != 0 && clock.elapsed() < launchMilliseconds)
                tell(Tr::tr("No program is set up for this type, or the program failed to start."));
            if (ended || clock.elapsed() >= lingerMilliseconds) {
                alive.reset();
                watch->setInterval(500);
            }
            if (ended) {
                watch->stop();
                watch->deleteLater();
            }
        });
    watch->start(50);
}

} // namespace rarebit::ui
