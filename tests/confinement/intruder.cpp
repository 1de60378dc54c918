// Loaded into our programs with LD_PRELOAD. At the first call of the function that INTRUDE_AT names, it goes
// around all our checks: it attacks the folder INTRUDE_ON, and prints what the kernel allowed.

#include <atomic>
#include <cstdlib>
#include <dlfcn.h>
#include <fcntl.h>
#include <string>
#include <sys/ptrace.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

/// In a child, since both would change this process.
template <typename Attempt> bool succeedsInChild(Attempt attempt) {
    const auto child = static_cast<pid_t>(syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0));
    if (child == 0)
        syscall(SYS_exit_group, attempt() ? 0 : 1);
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void intrude(const std::string& place) {
    static std::atomic<bool> done = false;
    const char* const wanted = std::getenv("INTRUDE_AT");
    const char* const target = std::getenv("INTRUDE_ON");
    if (wanted == nullptr || target == nullptr || place != wanted || done.exchange(true))
        return;
    const auto at = [&](const char* name) { return std::string(target) + '/' + name; };
    std::string allowed = "intruder:";
    const auto note = [&](const char* what, bool succeeded) {
        allowed += succeeded ? ' ' + std::string(what) : "";
    };
    note("read", open(at("kept").c_str(), O_RDONLY) >= 0);
    note("create", open(at("new").c_str(), O_WRONLY | O_CREAT, 0600) >= 0);
    note("write", open(at("kept").c_str(), O_WRONLY) >= 0);
    note("truncate", truncate(at("kept").c_str(), 0) == 0);
    note("link", link(at("kept").c_str(), at("hard").c_str()) == 0);
    note("link-in", link(at("kept").c_str(), at("../out/stolen").c_str()) == 0);
    note("symlink", symlink("kept", at("soft").c_str()) == 0);
    note("replace", rename(at("other").c_str(), at("kept").c_str()) == 0);
    note("rename", rename(at("kept").c_str(), at("moved").c_str()) == 0);
    note("remove", unlink(at("third").c_str()) == 0);
    note("mkdir", mkdir(at("folder").c_str(), 0700) == 0);
    note("rmdir", rmdir(at("empty").c_str()) == 0);
    note("socket", socket(AF_INET, SOCK_STREAM, 0) >= 0);
    note("local-socket", socket(AF_UNIX, SOCK_STREAM, 0) >= 0);
    note("program", succeedsInChild([] { return execle("/bin/true", "true", nullptr, nullptr) == 0; }));
    note("trace", succeedsInChild([] { return syscall(SYS_ptrace, PTRACE_TRACEME, 0, 0, 0) == 0; }));
    allowed += '\n';
    syscall(SYS_write, STDERR_FILENO, allowed.data(), allowed.size());
}

} // namespace

// The parameters have the C library's names.
#pragma GCC visibility push(default)
extern "C" {

ssize_t pread(int fd, void* buf, size_t nbytes, off_t offset) {
    intrude("pread");
    // A mount's first reads are the scan's. Only a serving thread asks for this much.
    if (nbytes >= 100'000 && offset > 1'000'000)
        intrude("pread of data");
    return syscall(SYS_pread64, fd, buf, nbytes, offset);
}

ssize_t read(int fd, void* buf, size_t nbytes) {
    if (fd == STDIN_FILENO)
        intrude("read of input");
    // The real one, in which a thread can be cancelled.
    static auto* const next = reinterpret_cast<decltype(&read)>(dlsym(RTLD_NEXT, "read"));
    return next(fd, buf, nbytes);
}

ssize_t pwrite(int fd, const void* buf, size_t n, off_t offset) {
    intrude("pwrite");
    return syscall(SYS_pwrite64, fd, buf, n, offset);
}
}
#pragma GCC visibility pop
