#pragma once

#include "core/base/bytes.h"

/// Seccomp. A filter binds the calling thread and all that it starts, for good, and what it forbids fails
/// with an error. Where the kernel lacks seccomp, these do nothing.
namespace rarebit::confine {

bool canFilterCalls();

enum class LocalSockets : u8 {
    Forbidden,
    Allowed, ///< A directory service, which may know the users, is reached through one.
};

void forbidProgramsSocketsAndTracing(LocalSockets local);
/// Leaves memory, threads, clocks, and the files that are open.
void allowOnlyComputing();

} // namespace rarebit::confine
