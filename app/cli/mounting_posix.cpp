#include "app/cli/mounting.h"
#include "core/base/child_process_posix.h"
#include "core/report/exit_status.h"
#include "core/view/unlock.h"
#include "mount/mount.h"

#include <fcntl.h>
#include <filesystem>
#include <unistd.h>

namespace rarebit::cli {
namespace {

/// A folder in which no file could be read would only hide a mistyped password.
void checkPasswords(const Selection& everything, Job& job, const std::function<void(const Error&)>& report) {
    const auto [locked, someMayBeReadable] = unlockAhead(everything, job);
    if (!locked.empty() && !someMayBeReadable)
        fail(locked.front());
    std::ranges::for_each(locked, report);
}

} // namespace

Background::Background() : m_nothing(open("/dev/null", O_RDWR | O_CLOEXEC)) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        failSystem(ErrorKind::CannotMount, "pipe");
    const Descriptor fromCopy(ends[0]);
    m_toFirstProcess = Descriptor(ends[1]);
    const pid_t copy = fork();
    if (copy < 0)
        failSystem(ErrorKind::CannotMount, "fork");
    if (copy == 0)
        return;
    m_toFirstProcess = {};
    char ready = 0;
    // A signal to us is meant for the work.
    for (ssize_t count = 0; (count = read(fromCopy.get(), &ready, 1)) != 0; kill(copy, SIGTERM)) {
        if (count == 1)
            _exit(0);
    }
    const int status = awaitChild(copy);
    _exit(WIFEXITED(status) ? WEXITSTATUS(status) : exitStatusOf(Category::Cancelled));
}

void Background::detach() {
    setsid();
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        dup2(m_nothing.get(), stream);
    if (chdir("/") != 0 || write(m_toFirstProcess.get(), "+", 1) != 1)
        fail(ErrorKind::Cancelled);
    m_toFirstProcess = {};
}

std::shared_ptr<mount::ServedFolder> prepareFolder(const Selection& everything,
                                                   std::shared_ptr<GrowingArchive> growing, Job& job,
                                                   const std::function<void(const Error&)>& report) {
    checkPasswords(everything, job, report);
    auto served = std::make_shared<mount::ServedFolder>(
        everything, PathMode::Full,
        std::make_shared<RandomReader>(everything.tree->sharedArchive(), job, DecodedRuns::Limits(),
                                       std::move(growing)),
        job, [report, reporting = std::make_shared<std::mutex>()](const Error& problem) {
            const std::lock_guard lock(*reporting);
            report(problem);
        });
    std::ranges::for_each(served->view.problems(), report);
    return served;
}

void serveFolder(const std::shared_ptr<mount::ServedFolder>& served, const std::string& folder,
                 bool allowsOthers, Job& job, const std::function<void()>& onMounted) {
    const mount::Shelves shelves(served);
    std::error_code ignored;
    const std::filesystem::path real =
        std::filesystem::weakly_canonical(std::filesystem::absolute(folder, ignored), ignored);
    mount::Mount mounted(shelves, {.folder = real.empty() ? folder : real.string(),
                                   .source = served->reader->archive().info().path,
                                   .allowsOthers = allowsOthers});
    job.control.checkpoint();
    onMounted();
    mounted.serve();
    for (bool wasIdle = true;
         !job.control.isCancelled() && !mounted.awaitUnmount(std::chrono::milliseconds(200));) {
        if (!std::exchange(wasIdle, served->isIdle()) && wasIdle)
            served->reader->release();
    }
    job.control.cancel();
}

} // namespace rarebit::cli
