#include "app/common/confinement.h"
#include "confine/destination.h"
#include "confine/system_calls.h"
#include "core/base/child_process_posix.h"
#include "core/base/scratch_file.h"
#include "core/text/wording.h"
#include "mount/mount.h"

#include <filesystem>
#include <sys/socket.h>
#include <unistd.h>

namespace rarebit::cli {

Confinement::Confinement(const Arguments& arguments) {
    const bool writes = arguments.command == Command::Extract || arguments.command == Command::Repair;
    if (writes)
        prepareDestination(arguments.extraction.destination);
    confine::writeOnlyBelow(writes ? arguments.extraction.destination : "");
    confine::forbidProgramsSocketsAndTracing(arguments.extraction.restoreOwners
                                                 ? confine::LocalSockets::Allowed
                                                 : confine::LocalSockets::Forbidden);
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

void reserveScratchFiles(const Arguments& arguments) {
    if (std::error_code ignored;
        arguments.archiveIsInput() || !std::filesystem::is_regular_file(arguments.archive, ignored))
        ScratchFile::reserve();
    if (arguments.command == Command::Cat || arguments.command == Command::Mount)
        ScratchFile::reserve();
}

std::string describeProtections() {
    const std::optional<Error> noMount = mount::obstacleToMounting();
    return std::string("Landlock: ") +
           (confine::canLimitFiles()
                ? "available. Nothing can be written outside the destination."
                : "not available. It needs Linux 5.19 or later, with Landlock turned on.") +
           "\nseccomp:  " +
           (confine::canFilterCalls()
                ? "available. No program can be started, no socket opened and no process traced."
                : "not available.") +
           "\nFUSE:     " +
           (noMount ? "not available. " + Wording().describe(*noMount)
                    : "available. Archives can be mounted.") +
           '\n';
}

} // namespace rarebit::cli
