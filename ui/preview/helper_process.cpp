#include "ui/preview/helper_process.h"

#include "core/base/child_process_posix.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>

namespace rarebit::ui {
namespace {

constexpr int helperPatienceMilliseconds = 30'000;
/// Starting another helper takes longer than letting this one finish an ordinary picture.
constexpr int helperGraceMilliseconds = 200;
constexpr int helperServiceMilliseconds = 10'000;

/// What it takes to find Qt and the fonts, and nothing that the user would mind it knowing.
QByteArrayList helperEnvironment() {
    QByteArrayList environment{"LC_ALL=C.UTF-8"};
    for (const char* name :
         {"LD_LIBRARY_PATH", "QT_PLUGIN_PATH", "HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        if (qEnvironmentVariableIsSet(name))
            environment << name + ('=' + qgetenv(name));
    }
    return environment;
}

std::vector<char*> pointersTo(QByteArrayList& words) {
    std::vector<char*> pointers;
    for (QByteArray& word : words)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

/// Moves bytes with `transfer` until none are left.
template <typename Span, typename Transfer> bool transferAll(Span bytes, Transfer transfer) {
    while (!bytes.empty()) {
        const ssize_t count = transfer(bytes);
        if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
            return false;
        bytes = bytes.subspan(static_cast<size_t>(std::max<ssize_t>(count, 0)));
    }
    return true;
}

} // namespace

QString& imageHelperPath() {
    static QString path = [] {
        const QString beside = QCoreApplication::applicationDirPath() + "/rarebit-image-helper";
        return QFileInfo::exists(beside)
                   ? beside
                   : QCoreApplication::applicationDirPath() + "/" RAREBIT_HELPERS "/rarebit-image-helper";
    }();
    return path;
}

HelperProcess::HelperProcess(QByteArray format) : m_format(std::move(format)) {
    // A socket, because writing to a pipe whose reader has died raises a signal.
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return;
    m_socket = Descriptor(ends[0]);
    const Descriptor itsEnd(ends[1]);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, itsEnd.get(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, itsEnd.get(), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    QByteArrayList arguments{QFile::encodeName(imageHelperPath()), m_format};
    QByteArrayList environment = helperEnvironment();
    if (posix_spawn(&m_process, arguments[0].constData(), &actions, nullptr, pointersTo(arguments).data(),
                    pointersTo(environment).data()) != 0)
        m_process = 0;
    posix_spawn_file_actions_destroy(&actions);
}

HelperProcess::~HelperProcess() {
    if (m_process > 0) {
        kill(m_process, SIGKILL);
        awaitChild(m_process);
    }
}

bool HelperProcess::await(short events, const JobControl& control) const {
    pollfd watched{m_socket.get(), events, 0};
    while (m_process > 0 && !m_exchange.hasExpired(control.isCancelled() ? helperGraceMilliseconds
                                                                         : helperPatienceMilliseconds)) {
        if (poll(&watched, 1, 20) > 0)
            return true;
    }
    return false;
}

bool HelperProcess::send(Bytes bytes, const JobControl& control) {
    return transferAll(bytes, [&](Bytes rest) {
        return await(POLLOUT, control)
                   ? ::send(m_socket.get(), rest.data(), rest.size(), MSG_NOSIGNAL | MSG_DONTWAIT)
                   : 0;
    });
}

bool HelperProcess::receive(MutableBytes bytes, const JobControl& control) {
    return transferAll(bytes, [&](MutableBytes rest) {
        return await(POLLIN, control) ? recv(m_socket.get(), rest.data(), rest.size(), MSG_DONTWAIT) : 0;
    });
}

bool HelperProcess::endExchange() {
    m_busyMilliseconds += m_exchange.elapsed();
    return m_busyMilliseconds < helperServiceMilliseconds;
}

} // namespace rarebit::ui
