#include "mount/guardian.h"

#include "core/base/child_process_posix.h"
#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <unistd.h>

namespace rarebit::mount {

Guardian::Guardian(const std::string& folder, bool removesFolder) {
    // A socket, since writing to a pipe whose reader has gone would end us.
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        failSystem(ErrorKind::CannotMount, folder);
    m_lifeline = Descriptor(ends[0]);
    const Descriptor itsEnd(ends[1]);

    std::array<std::string, 6> words{
        "/bin/sh",
        "-c",
        R"(trap '' HUP INT TERM; cd /; read -r _ || fusermount3 -uzq -- "$1"; [ -z "$2" ] || rmdir -- "$1")",
        "rarebit-unmount",
        folder,
        removesFolder ? "remove" : ""};
    std::array<char*, words.size() + 1> arguments{};
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, itsEnd.get(), STDIN_FILENO);
    for (const int output : {STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&files, output, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    const int error = posix_spawn(&m_process, arguments[0], &files, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error != 0)
        fail({.kind = ErrorKind::CannotMount, .file = words[0], .systemCode = error});
}

Guardian::~Guardian() {
    // Not just a close: a child that has not yet started its program may hold a copy.
    shutdown(m_lifeline.get(), SHUT_WR);
    awaitChild(m_process);
}

void Guardian::leaveMountAlone() const {
    send(m_lifeline.get(), "\n", 1, MSG_NOSIGNAL);
}

} // namespace rarebit::mount
