// Mounts a folder so that it is as slow as a spinning disk or a network share.
//
// It prints "mounted" once the mount can be used. When it is unmounted, it prints a name and a count on each
// line: seeks, bytes-read, and then every kind of request that it has served.

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdint>
#include <dirent.h>
#include <fcntl.h>
#include <fuse_lowlevel.h>
#include <iostream>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <thread>
#include <unistd.h>
#include <vector>

namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

struct Speed {
    /// Paid by every request. Requests overlap while they wait for it.
    Clock::duration roundTrip;
    Clock::duration seek;
    /// Shared by all reads and writes.
    double bytesPerSecond;
};

constexpr Speed diskSpeed{.roundTrip = 0ms, .seek = 10ms, .bytesPerSecond = 150e6};
constexpr Speed shareSpeed{.roundTrip = 2ms, .seek = 0ms, .bytesPerSecond = 110e6};
constexpr off_t reachWithoutSeek = 512 * 1024;
constexpr double attributeCacheSeconds = 1;
constexpr unsigned requestsInFlight = 64;

/// Counts requests, and makes each wait as long as the modelled storage would.
class Meter {
public:
    explicit Meter(const Speed& speed) : m_speed(speed) {}

    void request(std::string_view kind) {
        std::unique_lock lock(m_mutex);
        ++m_requests[kind];
        lock.unlock();
        std::this_thread::sleep_for(m_speed.roundTrip);
    }

    void transfer(std::string_view kind, fuse_ino_t file, off_t offset, size_t size) {
        std::unique_lock lock(m_mutex);
        ++m_requests[kind];
        m_bytesRead += kind == "read" ? size : 0;
        // Transfers queue on one timeline, so that oversleeping does not add up while others are waiting.
        m_busyUntil = std::max(m_busyUntil, Clock::now());
        if (m_speed.seek > 0ms &&
            (file != m_headFile || std::abs(offset - m_headOffset) > reachWithoutSeek)) {
            ++m_seeks;
            m_busyUntil += m_speed.seek;
        }
        m_busyUntil +=
            std::chrono::round<Clock::duration>(static_cast<double>(size) / m_speed.bytesPerSecond * 1s);
        m_headFile = file;
        m_headOffset = offset + static_cast<off_t>(size);
        const Clock::time_point done = m_busyUntil + m_speed.roundTrip;
        lock.unlock();
        std::this_thread::sleep_until(done);
    }

    void printCounts() const {
        std::cout << "seeks " << m_seeks << "\nbytes-read " << m_bytesRead << '\n';
        for (const auto& [kind, count] : m_requests)
            std::cout << kind << ' ' << count << '\n';
    }

private:
    const Speed m_speed;
    std::mutex m_mutex;
    Clock::time_point m_busyUntil;
    fuse_ino_t m_headFile = 0;
    off_t m_headOffset = 0;
    std::uint64_t m_seeks = 0;
    std::uint64_t m_bytesRead = 0;
    std::map<std::string_view, std::uint64_t> m_requests;
};

/// A node's number is an O_PATH descriptor of the real file. None is closed: a mount serves one run.
class Nodes {
public:
    explicit Nodes(int root) : m_root(root) {}

    int descriptor(fuse_ino_t node) const { return node == FUSE_ROOT_ID ? m_root : static_cast<int>(node); }
    /// For the calls that take no O_PATH descriptor.
    std::string path(fuse_ino_t node) const { return "/proc/self/fd/" + std::to_string(descriptor(node)); }

    /// On failure, returns false and sets errno.
    bool find(fuse_ino_t parent, const char* name, fuse_entry_param& entry) {
        const int found = openat(descriptor(parent), name, O_PATH | O_NOFOLLOW);
        if (found < 0)
            return false;
        fstat(found, &entry.attr);
        const std::lock_guard lock(m_mutex);
        const auto [known, isNew] = m_byInode.try_emplace({entry.attr.st_dev, entry.attr.st_ino}, found);
        if (!isNew)
            close(found);
        entry.ino = known->second;
        entry.attr_timeout = entry.entry_timeout = attributeCacheSeconds;
        return true;
    }

private:
    const int m_root;
    std::mutex m_mutex;
    std::map<std::pair<dev_t, ino_t>, int> m_byInode;
};

struct Model {
    Meter meter;
    Nodes nodes;
};

Model& modelOf(fuse_req_t request) {
    return *static_cast<Model*>(fuse_req_userdata(request));
}

Nodes& afterRoundTrip(fuse_req_t request, std::string_view kind) {
    modelOf(request).meter.request(kind);
    return modelOf(request).nodes;
}

int handleOf(const fuse_file_info* file) {
    return static_cast<int>(file->fh);
}

// In these three, `result` is that of the system call that did the work.

void replyStatus(fuse_req_t request, int result) {
    fuse_reply_err(request, result < 0 ? errno : 0);
}

void replyEntry(fuse_req_t request, int result, fuse_ino_t parent, const char* name) {
    if (fuse_entry_param entry{}; result == 0 && modelOf(request).nodes.find(parent, name, entry))
        fuse_reply_entry(request, &entry);
    else
        fuse_reply_err(request, errno);
}

void replyAttributes(fuse_req_t request, int result, fuse_ino_t node) {
    if (struct stat status{}; result == 0 && fstat(modelOf(request).nodes.descriptor(node), &status) == 0)
        fuse_reply_attr(request, &status, attributeCacheSeconds);
    else
        fuse_reply_err(request, errno);
}

void setAttributes(fuse_req_t request, fuse_ino_t node, struct stat* wanted, int fields,
                   fuse_file_info* /*file*/) {
    const std::string path = afterRoundTrip(request, "setattr").path(node);
    const auto has = [&](int field) { return (fields & field) != 0; };
    const auto chosenTime = [&](int field, int nowField, timespec time) {
        return has(nowField) ? timespec{0, UTIME_NOW} : has(field) ? time : timespec{0, UTIME_OMIT};
    };
    const std::array times{chosenTime(FUSE_SET_ATTR_ATIME, FUSE_SET_ATTR_ATIME_NOW, wanted->st_atim),
                           chosenTime(FUSE_SET_ATTR_MTIME, FUSE_SET_ATTR_MTIME_NOW, wanted->st_mtim)};
    const bool failed = (has(FUSE_SET_ATTR_UID) && chown(path.c_str(), wanted->st_uid, ~0U) != 0) ||
                        (has(FUSE_SET_ATTR_GID) && chown(path.c_str(), ~0U, wanted->st_gid) != 0) ||
                        (has(FUSE_SET_ATTR_MODE) && chmod(path.c_str(), wanted->st_mode) != 0) ||
                        (has(FUSE_SET_ATTR_SIZE) && truncate(path.c_str(), wanted->st_size) != 0) ||
                        utimensat(AT_FDCWD, path.c_str(), times.data(), 0) != 0;
    replyAttributes(request, failed ? -1 : 0, node);
}

void openNode(fuse_req_t request, fuse_ino_t node, fuse_file_info* file) {
    const int opened = open(afterRoundTrip(request, "open").path(node).c_str(), file->flags & ~O_NOFOLLOW);
    file->fh = opened;
    file->keep_cache = 1;
    if (opened >= 0)
        fuse_reply_open(request, file);
    else
        fuse_reply_err(request, errno);
}

void createFile(fuse_req_t request, fuse_ino_t parent, const char* name, mode_t mode, fuse_file_info* file) {
    Nodes& nodes = afterRoundTrip(request, "create");
    const int opened = openat(nodes.descriptor(parent), name, file->flags | O_CREAT, mode);
    file->fh = opened;
    if (fuse_entry_param entry{}; opened >= 0 && nodes.find(parent, name, entry))
        fuse_reply_create(request, &entry, file);
    else
        fuse_reply_err(request, errno);
}

void releaseNode(fuse_req_t request, fuse_ino_t /*node*/, fuse_file_info* file) {
    afterRoundTrip(request, "release");
    replyStatus(request, close(handleOf(file)));
}

void readFile(fuse_req_t request, fuse_ino_t node, size_t size, off_t offset, fuse_file_info* file) {
    thread_local std::vector<char> buffer;
    buffer.resize(std::max(buffer.size(), size));
    const ssize_t count = pread(handleOf(file), buffer.data(), size, offset);
    if (count < 0) {
        fuse_reply_err(request, errno);
        return;
    }
    modelOf(request).meter.transfer("read", node, offset, count);
    fuse_reply_buf(request, buffer.data(), count);
}

void writeFile(fuse_req_t request, fuse_ino_t node, const char* data, size_t size, off_t offset,
               fuse_file_info* file) {
    modelOf(request).meter.transfer("write", node, offset, size);
    if (const ssize_t count = pwrite(handleOf(file), data, size, offset); count >= 0)
        fuse_reply_write(request, count);
    else
        fuse_reply_err(request, errno);
}

void readFolder(fuse_req_t request, fuse_ino_t /*node*/, size_t size, off_t offset, fuse_file_info* folder) {
    afterRoundTrip(request, "readdir");
    std::vector<char> found(size);
    const ssize_t count =
        lseek(handleOf(folder), offset, SEEK_SET) < 0 ? -1 : getdents64(handleOf(folder), found.data(), size);
    if (count < 0) {
        fuse_reply_err(request, errno);
        return;
    }
    std::vector<char> reply(size);
    size_t used = 0;
    for (ssize_t position = 0; position < count;) {
        const auto* item = reinterpret_cast<const dirent64*>(found.data() + position);
        struct stat status{};
        status.st_ino = item->d_ino;
        status.st_mode = DTTOIF(item->d_type);
        const size_t needed =
            fuse_add_direntry(request, reply.data() + used, size - used, item->d_name, &status, item->d_off);
        if (needed > size - used)
            break;
        used += needed;
        position += item->d_reclen;
    }
    fuse_reply_buf(request, reply.data(), used);
}

/// There is no `tmpfile`, because shares have no nameless files, and no `flush`: a close counts once, as
/// `release`.
fuse_lowlevel_ops operations() {
    fuse_lowlevel_ops table{};
    table.init = [](void*, fuse_conn_info* connection) {
        connection->max_background = connection->congestion_threshold = requestsInFlight;
    };
    table.lookup = [](fuse_req_t request, fuse_ino_t parent, const char* name) {
        afterRoundTrip(request, "lookup");
        replyEntry(request, 0, parent, name);
    };
    table.getattr = [](fuse_req_t request, fuse_ino_t node, fuse_file_info*) {
        afterRoundTrip(request, "getattr");
        replyAttributes(request, 0, node);
    };
    table.setattr = setAttributes;
    table.open = table.opendir = openNode;
    table.create = createFile;
    table.release = table.releasedir = releaseNode;
    table.read = readFile;
    table.write = writeFile;
    table.readdir = readFolder;
    table.fsync = [](fuse_req_t request, fuse_ino_t, int, fuse_file_info*) {
        afterRoundTrip(request, "fsync");
        replyStatus(request, 0);
    };
    table.mkdir = [](fuse_req_t request, fuse_ino_t parent, const char* name, mode_t mode) {
        const int folder = afterRoundTrip(request, "mkdir").descriptor(parent);
        replyEntry(request, mkdirat(folder, name, mode), parent, name);
    };
    table.link = [](fuse_req_t request, fuse_ino_t node, fuse_ino_t parent, const char* name) {
        const Nodes& nodes = afterRoundTrip(request, "link");
        const std::string source = nodes.path(node);
        replyEntry(request,
                   linkat(AT_FDCWD, source.c_str(), nodes.descriptor(parent), name, AT_SYMLINK_FOLLOW),
                   parent, name);
    };
    table.rename = [](fuse_req_t request, fuse_ino_t from, const char* name, fuse_ino_t to,
                      const char* newName, unsigned flags) {
        const Nodes& nodes = afterRoundTrip(request, "rename");
        replyStatus(request, renameat2(nodes.descriptor(from), name, nodes.descriptor(to), newName, flags));
    };
    table.unlink = [](fuse_req_t request, fuse_ino_t parent, const char* name) {
        replyStatus(request, unlinkat(afterRoundTrip(request, "unlink").descriptor(parent), name, 0));
    };
    table.rmdir = [](fuse_req_t request, fuse_ino_t parent, const char* name) {
        replyStatus(request,
                    unlinkat(afterRoundTrip(request, "rmdir").descriptor(parent), name, AT_REMOVEDIR));
    };
    table.statfs = [](fuse_req_t request, fuse_ino_t node) {
        if (struct statvfs status{};
            fstatvfs(afterRoundTrip(request, "statfs").descriptor(node), &status) == 0)
            fuse_reply_statfs(request, &status);
        else
            fuse_reply_err(request, errno);
    };
    return table;
}

/// Every node holds a descriptor, and the usual limit is 1,024.
void allowManyDescriptors() {
    rlimit limit{};
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
}

/// libfuse prints the reason if this fails.
bool serveUntilUnmounted(Model& model, char* programName, const char* mountPoint) {
    const fuse_lowlevel_ops table = operations();
    fuse_args arguments{.argc = 1, .argv = &programName, .allocated = 0};
    fuse_session* session = fuse_session_new(&arguments, &table, sizeof table, &model);
    fuse_opt_free_args(&arguments);
    if (session == nullptr)
        return false;
    bool served = fuse_set_signal_handlers(session) == 0 && fuse_session_mount(session, mountPoint) == 0;
    if (served) {
        std::cout << "mounted\n" << std::flush;
        fuse_loop_config* loop = fuse_loop_cfg_create();
        fuse_loop_cfg_set_max_threads(loop, requestsInFlight);
        served = fuse_session_loop_mt(session, loop) >= 0;
        fuse_loop_cfg_destroy(loop);
        fuse_session_unmount(session);
    }
    fuse_remove_signal_handlers(session);
    fuse_session_destroy(session);
    return served;
}

} // namespace

int main(int argc, char** argv) {
    const std::string_view mode = argc == 4 ? argv[1] : "";
    if (mode != "disk" && mode != "share") {
        std::cerr << "usage: rarebit-storage-model disk|share FOLDER MOUNT_POINT\n";
        return 2;
    }
    const int root = open(argv[2], O_PATH | O_DIRECTORY);
    if (root < 0) {
        perror(argv[2]);
        return 1;
    }
    umask(0); // The kernel has already applied the caller's.
    allowManyDescriptors();
    Model model{Meter(mode == "disk" ? diskSpeed : shareSpeed), Nodes(root)};
    if (!serveUntilUnmounted(model, argv[0], argv[3]))
        return 1;
    model.meter.printCounts();
    return 0;
}
