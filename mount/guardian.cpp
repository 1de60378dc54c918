#include "mount/guardian.h"

#include "core/base/child_process_posix.h"
#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::mount {
namespace {

constexpr int guardedFolderNumber = 3;

/// Descriptor 3 is the folder. Standard input closes when our process lets go. Its last line is the device
/// number of our mount, or "none".
constexpr const char* guardianScript = R"sh(
trap '' HUP INT TERM
cd /
export LC_ALL=C PATH="$PATH:/usr/bin:/bin"
removes=$1
ours=unknown
while read -r line; do ours=$line; done

# Sets $folder to the folder's present path, and $device and $details to those of the topmost mount on it.
look() {
    # The dot keeps the shell from dropping newlines at the end of the name.
    folder=$(readlink -n /proc/self/fd/3 && echo .) || exit
    folder=${folder%.}
    escaped=$(printf %s "$folder" | sed -z 's/\\/\\134/g; s/ /\\040/g; s/\t/\\011/g; s/\n/\\012/g')
    device= details=
    while read -r _ _ number _ point rest; do
        [ "$point" != "$escaped" ] || device=$number details=$rest
    done </proc/self/mountinfo
}

is_ours() {
    case $details in *' - fuse.rarebit '*) ;; *) return 1 ;; esac
    [ "$ours" = "$device" ] || [ "$ours" = unknown ] || return 1
    # A successor can get the same number once our mount is gone. But it answers, and ours cannot.
    ! stat -f -- "$folder"
}

# A successor holds this lock while it mounts. If it keeps it, the removal is left to it.
flock -w 5 -E 75 3
[ $? != 75 ] || removes=

# Another attempt is for a parent that was renamed just after the look.
for attempt in 1 2 3; do
    look
    is_ours || break
    fusermount3 -uzq -- "$folder" && ours=none
done
[ -n "$removes" ] && [ -z "$device" ] && [ "$folder" -ef /proc/self/fd/3 ] && rmdir -- "$folder"
)sh";

} // namespace

Guardian::Guardian(const Descriptor& folder, bool removesFolder) {
    // A socket, since writing to a pipe whose reader has gone would end us.
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        failSystem(ErrorKind::CannotMount, "socketpair");
    m_lifeline = Descriptor(ends[0]);
    const Descriptor itsEnd(ends[1]);

    std::array<std::string, 5> words{"/bin/sh", "-c", guardianScript, "rarebit-unmount",
                                     removesFolder ? "remove" : ""};
    std::array<char*, words.size() + 1> arguments{};
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, itsEnd.get(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, folder.get(), guardedFolderNumber);
    for (const int output : {STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&files, output, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addclosefrom_np(&files, guardedFolderNumber + 1);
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

void Guardian::guardMountAt(const std::string& path) const {
    // This sends no request to the mount, which nobody serves yet.
    if (struct statx status{}; statx(AT_FDCWD, path.c_str(), AT_STATX_DONT_SYNC, 0, &status) == 0)
        tellDevice(std::to_string(status.stx_dev_major) + ':' + std::to_string(status.stx_dev_minor));
}

void Guardian::leaveMountAlone() const {
    tellDevice("none");
}

void Guardian::tellDevice(const std::string& device) const {
    const std::string line = device + '\n';
    send(m_lifeline.get(), line.data(), line.size(), MSG_NOSIGNAL);
}

void unmountAbandoned(const std::string& path) {
    if (const Descriptor deadMount(open(path.c_str(), O_PATH | O_CLOEXEC)); deadMount) {
        const Guardian unmounter(deadMount, false);
    }
}

} // namespace rarebit::mount
