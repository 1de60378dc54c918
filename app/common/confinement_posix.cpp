#include "app/common/confinement.h"
#include "confine/destination.h"
#include "core/base/child_process_posix.h"
#include "core/base/scratch_file.h"

#include <filesystem>
#include <sys/socket.h>
#include <unistd.h>

namespace rarebit::cli {

Confinement::Confinement(const std::optional<std::string>& destination, confine::LocalSockets sockets) {
    if (destination)
        prepareDestination(*destination);
    confine::writeOnlyBelow(destination.value_or(""));
    confine::forbidProgramsSocketsAndTracing(sockets);
}

void Confinement::prepareDestination(const std::string& path) {
    confine::Destination destination(path);
    std::array<int, 2> ends{};
    if (destination.isNew() && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0) {
        m_toJanitor = Descriptor(ends[0]);
        const Descriptor itsEnd(ends[1]);
        m_janitor = fork();
        if (m_janitor == 0) {
            m_toJanitor = {};
            char keep = 0;
            ssize_t count = 0;
            while ((count = read(itsEnd.get(), &keep, 1)) < 0 && errno == EINTR) {
            }
            if (count == 0)
                destination.removeIfEmpty();
            _exit(0);
        }
    }
    destination.keep();
}

void Confinement::keepDestination() const {
    if (m_toJanitor)
        send(m_toJanitor.get(), "+", 1, MSG_NOSIGNAL);
}

Confinement::~Confinement() {
    m_toJanitor = {};
    if (m_janitor > 0)
        awaitChild(m_janitor);
}

void reserveRoomForPipe(const std::string& archive) {
    if (std::error_code ignored;
        archive == "-" || archive == "/dev/stdin" || std::filesystem::is_other(archive, ignored))
        ScratchFile::reserve();
}

} // namespace rarebit::cli
