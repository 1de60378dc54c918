#include "confine/system_calls.h"

#include <cerrno>
#include <linux/seccomp.h>
#include <memory>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>

namespace rarebit::confine {
namespace {

constexpr u32 refuse = SCMP_ACT_ERRNO(EPERM);

class CallFilter {
public:
    explicit CallFilter(u32 byDefault) : m_rules(seccomp_init(byDefault), seccomp_release) {
        // Older kernels would otherwise turn speculation off, which slows decoding.
        seccomp_attr_set(m_rules.get(), SCMP_FLTATR_CTL_SSB, 1);
    }

    void add(u32 action, std::initializer_list<int> calls) const {
        for (const int call : calls)
            seccomp_rule_add_array(m_rules.get(), action, call, 0, nullptr);
    }

    void addIf(u32 action, int call, scmp_arg_cmp condition) const {
        seccomp_rule_add_array(m_rules.get(), action, call, 1, &condition);
    }

    void load() const { seccomp_load(m_rules.get()); }

private:
    std::unique_ptr<void, void (*)(void*)> m_rules;
};

/// The kernel ignores the upper half of an int.
scmp_arg_cmp intArgumentIs(unsigned index, u32 value) {
    return {index, SCMP_CMP_MASKED_EQ, 0xFFFF'FFFF, value};
}

} // namespace

bool canFilterCalls() {
    // With filters, the call gets as far as the missing one.
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, nullptr, 0, 0) != 0 && errno == EFAULT;
}

void forbidProgramsSocketsAndTracing(LocalSockets local) {
    const CallFilter filter(SCMP_ACT_ALLOW);
    // io_uring could open a socket without the call for it.
    filter.add(refuse, {SCMP_SYS(execve), SCMP_SYS(execveat), SCMP_SYS(socketpair), SCMP_SYS(io_uring_setup),
                        SCMP_SYS(process_vm_readv), SCMP_SYS(process_vm_writev), SCMP_SYS(pidfd_getfd)});
    if (local == LocalSockets::Allowed)
        filter.addIf(refuse, SCMP_SYS(socket), {0, SCMP_CMP_NE, AF_UNIX, 0});
    else
        filter.add(refuse, {SCMP_SYS(socket)});
    // Typing into the terminal would start programs too.
    filter.addIf(refuse, SCMP_SYS(ioctl), intArgumentIs(1, TIOCSTI));
    filter.addIf(refuse, SCMP_SYS(ioctl), intArgumentIs(1, TIOCLINUX));
#ifndef RAREBIT_SANITIZED // LeakSanitizer traces its own process.
    filter.add(refuse, {SCMP_SYS(ptrace)});
#endif
    filter.load();
}

void allowOnlyComputing() {
    const CallFilter filter(refuse);
    filter.add(SCMP_ACT_ALLOW,
               {SCMP_SYS(read), SCMP_SYS(write), SCMP_SYS(close), SCMP_SYS(exit), SCMP_SYS(exit_group)});
    filter.add(SCMP_ACT_ALLOW, {SCMP_SYS(brk), SCMP_SYS(mmap), SCMP_SYS(mmap2), SCMP_SYS(munmap),
                                SCMP_SYS(mremap), SCMP_SYS(mprotect), SCMP_SYS(madvise)});
    filter.add(SCMP_ACT_ALLOW, {SCMP_SYS(clock_gettime), SCMP_SYS(gettimeofday), SCMP_SYS(getrandom),
                                SCMP_SYS(getpid), SCMP_SYS(gettid), SCMP_SYS(restart_syscall)});
    // Qt scales large images on threads, and waits for ever for one that did not start.
    filter.add(SCMP_ACT_ALLOW,
               {SCMP_SYS(futex), SCMP_SYS(sched_yield), SCMP_SYS(sched_getaffinity), SCMP_SYS(rseq),
                SCMP_SYS(set_robust_list), SCMP_SYS(eventfd2), SCMP_SYS(rt_sigprocmask),
                SCMP_SYS(rt_sigaction), SCMP_SYS(rt_sigreturn), SCMP_SYS(sigaltstack)});
    filter.addIf(SCMP_ACT_ALLOW, SCMP_SYS(clone), {0, SCMP_CMP_MASKED_EQ, CLONE_THREAD, CLONE_THREAD});
#ifdef RAREBIT_SANITIZED // The sanitizers probe an address by writing it to a pipe.
    filter.add(SCMP_ACT_ALLOW, {SCMP_SYS(pipe), SCMP_SYS(pipe2)});
#endif
    // Its flags are in memory, where a filter cannot see them. This sends the C library back to clone().
    filter.add(SCMP_ACT_ERRNO(ENOSYS), {SCMP_SYS(clone3)});
    filter.load();
}

} // namespace rarebit::confine
