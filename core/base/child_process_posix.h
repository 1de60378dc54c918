#pragma once

#include <cerrno>
#include <sys/wait.h>

namespace rarebit {

/// Waits for the end of a child, whatever signals arrive meanwhile. Returns its status as waitpid() has it.
inline int awaitChild(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

} // namespace rarebit
