#include "ui/desktop/termination.h"

#include "core/report/exit_status.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <atomic>
#include <csignal>
#include <sys/eventfd.h>

namespace rarebit::ui {

void leaveEventLoopOnSignals() {
    static const std::atomic<int> wakeUp = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    if (wakeUp < 0)
        return;
    auto* notifier = new QSocketNotifier(wakeUp.load(), QSocketNotifier::Read, qApp);
    QObject::connect(notifier, &QSocketNotifier::activated, qApp, [notifier] {
        notifier->setEnabled(false);
        QCoreApplication::exit(exitStatusOf(Category::Cancelled));
    });
    struct sigaction action{};
    action.sa_handler = [](int) { eventfd_write(wakeUp, 1); };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction inherited{};
        if (sigaction(number, nullptr, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
            sigaction(number, &action, nullptr);
    }
    // A file size limit then shows as a write error. Unlike ignoring it, this is not handed on to other
    // programs.
    action.sa_handler = [](int) {};
    action.sa_flags = SA_RESTART;
    sigaction(SIGXFSZ, &action, nullptr);
}

} // namespace rarebit::ui
