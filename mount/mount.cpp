#include "mount/mount.h"

#include "mount/mount_point.h"

#include <csignal>
#include <fcntl.h>
#include <fstream>
#include <fuse_lowlevel.h>
#include <poll.h>
#include <ranges>
#include <sstream>
#include <unistd.h>

namespace rarebit::mount {
namespace {

using namespace std::chrono_literals;

constexpr unsigned mostIdleThreads = 16;

bool isInstalled(const std::string& program) {
    const char* const path = std::getenv("PATH");
    return std::ranges::any_of(
        std::views::split(std::string_view(path != nullptr ? path : "/usr/bin:/bin"), ':'),
        [&](const auto& folder) {
            return access((std::string(folder.begin(), folder.end()) + '/' + program).c_str(), X_OK) == 0;
        });
}

bool mayAllowOthers() {
    if (getuid() == 0)
        return true;
    std::ifstream settings("/etc/fuse.conf");
    for (std::string line; std::getline(settings, line);) {
        std::string setting;
        std::istringstream(line.substr(0, line.find('#'))) >> setting;
        if (setting == "user_allow_other")
            return true;
    }
    return false;
}

/// libfuse does not say why a mount was refused.
Error refusalOf(const Mount::Options& options) {
    return {.kind = ErrorKind::CannotMount,
            .file = options.allowsOthers && !mayAllowOthers()
                        ? "--allow-other needs the line user_allow_other in /etc/fuse.conf"
                        : options.folder,
            .systemCode = EPERM};
}

fuse_session* makeSession(FileServer& server, const Mount::Options& wanted) {
    char* options = nullptr;
    fuse_opt_add_opt(&options, "ro,nosuid,nodev,default_permissions,subtype=rarebit");
    if (wanted.allowsOthers)
        fuse_opt_add_opt(&options, "allow_other");
    fuse_opt_add_opt_escaped(&options, ("fsname=" + wanted.source).c_str());
    fuse_args arguments{};
    for (const char* word : std::initializer_list<const char*>{"rarebit", "-o", options})
        fuse_opt_add_arg(&arguments, word);
    fuse_session* session =
        fuse_session_new(&arguments, &FileServer::operations(), sizeof(fuse_lowlevel_ops), &server);
    fuse_opt_free_args(&arguments);
    std::free(options);
    return session;
}

bool isConnected(fuse_session* session) {
    pollfd device{.fd = fuse_session_fd(session), .events = 0, .revents = 0};
    return poll(&device, 1, 0) == 0;
}

/// Closes the device, and lets libfuse free what it keeps for the mount. It finds a broken pipe in the
/// device's place, and so takes the folder for unmounted and does not try that itself.
void disconnect(fuse_session* session) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        return;
    close(ends[0]);
    if (const Descriptor broken(ends[1]); dup3(broken.get(), fuse_session_fd(session), O_CLOEXEC) >= 0)
        fuse_session_unmount(session);
}

} // namespace

std::optional<Error> obstacleToMounting() {
    if (!Descriptor(open("/dev/fuse", O_RDWR | O_CLOEXEC)))
        return Error{.kind = ErrorKind::CannotMount, .file = "/dev/fuse", .systemCode = errno};
    if (!isInstalled("fusermount3"))
        return Error{.kind = ErrorKind::CannotMount, .file = "fusermount3", .systemCode = ENOENT};
    return std::nullopt;
}

Mount::Mount(const Shelves& shelves, const Options& options)
    : m_server(shelves, options.barredThread),
      m_session(makeSession(m_server, options), fuse_session_destroy) {
    if (const std::optional<Error> obstacle = obstacleToMounting())
        fail(*obstacle);
    const MountPoint point(options.folder);
    m_guardian = std::make_unique<Guardian>(point.folder(), point.isTemporary());
    if (!m_session || fuse_session_mount(m_session.get(), options.folder.c_str()) != 0) {
        m_guardian->leaveMountAlone();
        fail(refusalOf(options));
    }
    m_guardian->guardMountAt(options.folder);
}

void Mount::serve() {
    // A signal is the only way to wake libfuse's loop. This one is ignored by default, and nothing else sends
    // it.
    struct sigaction wake{};
    wake.sa_handler = [](int) {};
    sigaction(SIGURG, &wake, nullptr);
    std::packaged_task<void()> loop([this] {
        fuse_loop_config* const config = fuse_loop_cfg_create();
        fuse_loop_cfg_set_max_threads(config, FileServer::mostRequests);
        fuse_loop_cfg_set_idle_threads(config, mostIdleThreads);
        fuse_session_loop_mt(m_session.get(), config);
        fuse_loop_cfg_destroy(config);
    });
    m_ended = loop.get_future();
    m_loop = std::thread(std::move(loop));
}

bool Mount::awaitUnmount(std::chrono::milliseconds patience) const {
    return m_ended.wait_for(patience) == std::future_status::ready;
}

Mount::~Mount() {
    if (!isConnected(m_session.get()))
        m_guardian->leaveMountAlone();
    if (m_loop.joinable()) {
        do {
            fuse_session_exit(m_session.get());
            pthread_kill(m_loop.native_handle(), SIGURG);
        } while (!awaitUnmount(10ms));
        m_loop.join();
    }
    // In this order, since the guardian unmounts only a mount that is dead.
    disconnect(m_session.get());
    m_session.reset();
    m_guardian.reset();
}

} // namespace rarebit::mount
