#include "app/common/terminal.h"
#include "core/base/descriptor.h"

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace rarebit::cli {
namespace {

std::atomic<JobControl*> signalledJob = nullptr;

bool writeFully(int file, Bytes data) {
    while (!data.empty()) {
        const ssize_t count = ::write(file, data.data(), data.size());
        // Whoever shares a pipe with us may have made it non-blocking.
        if (pollfd wanted{.fd = file, .events = POLLOUT, .revents = 0}; count < 0 && errno == EAGAIN)
            poll(&wanted, 1, 50);
        else if (count < 0 && errno != EINTR)
            return false;
        if (const JobControl* job = signalledJob;
            job != nullptr && job->isCancelled() && file == STDOUT_FILENO)
            fail(ErrorKind::Cancelled);
        data = data.subspan(count < 0 ? 0 : static_cast<size_t>(count));
    }
    return true;
}

/// Like read(), but gives up with 0 when the job is cancelled: the signal may go to another thread.
ssize_t readUnlessCancelled(int file, MutableBytes buffer, const JobControl& control) {
    for (pollfd wanted{.fd = file, .events = POLLIN, .revents = 0}; !control.isCancelled();) {
        if (poll(&wanted, 1, 50) > 0)
            return read(file, buffer.data(), buffer.size());
    }
    return 0;
}

} // namespace

bool isTerminal(Stream stream) {
    return isatty(static_cast<int>(stream)) != 0;
}

size_t terminalWidth() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void writeErrors(std::string_view text) {
    writeFully(STDERR_FILENO, asBytes(text));
}

void StandardOutput::write(Bytes data) {
    if (!writeFully(STDOUT_FILENO, data))
        failSystem(ErrorKind::WriteFailed, "standard output");
}

void takeInputFromTerminal() {
    if (const Descriptor terminal(open("/dev/tty", O_RDONLY | O_CLOEXEC)); terminal)
        dup2(terminal.get(), STDIN_FILENO);
}

std::optional<Secret> promptLine(std::string_view prompt, bool echo, const JobControl& control) {
    termios usual{};
    const bool hidden = !echo && tcgetattr(STDIN_FILENO, &usual) == 0;
    if (hidden) {
        termios silent = usual;
        silent.c_lflag &= ~tcflag_t{ECHO};
        tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    }
    writeErrors(prompt);
    Secret line;
    KeyBytes<1> byte;
    bool complete = false;
    while (!complete && readUnlessCancelled(STDIN_FILENO, byte, control) == 1) {
        complete = byte[0] == '\n';
        if (!complete)
            line.push_back(byte[0]);
    }
    if (hidden)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    if (hidden || !complete)
        writeErrors("\n");
    return complete ? std::optional(std::move(line)) : std::nullopt;
}

Secret readSecretFile(const std::string& path, const JobControl& control) {
    constexpr size_t largestList = 256 * MiB;
    const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file)
        failSystem(ErrorKind::CannotOpen, path);
    Secret contents;
    KeyBytes<4 * KiB> buffer;
    for (ssize_t count = 0; (count = readUnlessCancelled(file.get(), buffer, control)) != 0;) {
        if (count < 0 || contents.size() > largestList)
            fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = count < 0 ? errno : EFBIG});
        contents.insert(contents.end(), buffer.begin(), buffer.begin() + count);
    }
    control.checkpoint();
    return contents;
}

void cancelOnSignals(JobControl& control) {
    signalledJob = &control;
    struct sigaction action{};
    action.sa_handler = [](int) { signalledJob.load()->cancel(); };
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // What nohup has told us to ignore stays ignored.
        struct sigaction inherited{};
        if (sigaction(number, nullptr, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
            sigaction(number, &action, nullptr);
    }
    // A file size limit then shows as a write error.
    action.sa_handler = SIG_IGN;
    sigaction(SIGXFSZ, &action, nullptr);
}

} // namespace rarebit::cli
