#include "core/base/descriptor.h"
#include "core/base/file_status.h"
#include "core/base/file_use.h"
#include "core/base/storage.h"

#include <algorithm>
#include <fcntl.h>
#include <filesystem>
#include <map>
#include <mutex>
#include <unistd.h>

namespace rarebit {
namespace {

/// Between processes, a mark is a read lock on one byte of the root folder, chosen by the path. Every process
/// can open that folder, nobody can lock it for writing, and the kernel drops the locks of one that dies.
class UseMarks {
public:
    static UseMarks& instance() {
        static auto* const marks = new UseMarks; // Static objects may hold marks until after ours would go.
        return *marks;
    }

    void add(const std::string& path, const void* owner) {
        const std::lock_guard lock(m_mutex);
        m_owners.emplace(path, owner);
        lockByteOf(path, F_OFD_SETLK, F_RDLCK);
    }

    void remove(const std::string& path, const void* owner) {
        const std::lock_guard lock(m_mutex);
        const auto [first, end] = m_owners.equal_range(path);
        m_owners.erase(std::find_if(first, end, [&](const auto& mark) { return mark.second == owner; }));
        if (!m_owners.contains(path))
            lockByteOf(path, F_OFD_SETLK, F_UNLCK);
    }

    bool existsWithPrefix(const std::string& prefix) const {
        const std::lock_guard lock(m_mutex);
        const auto mark = m_owners.lower_bound(prefix);
        return mark != m_owners.end() && mark->first.starts_with(prefix);
    }

    bool isMarkedByOthers(const std::string& path, std::span<const void* const> owners) const {
        const std::lock_guard lock(m_mutex);
        const auto [first, end] = m_owners.equal_range(path);
        return std::any_of(first, end,
                           [&](const auto& mark) { return std::ranges::count(owners, mark.second) == 0; }) ||
               lockByteOf(path, F_OFD_GETLK, F_WRLCK) != F_UNLCK;
    }

private:
    /// For F_OFD_GETLK, returns the type of the lock that is in the way.
    short lockByteOf(const std::string& path, int command, short type) const {
        struct flock byte{};
        byte.l_type = type;
        byte.l_start = static_cast<off_t>(std::hash<std::string>()(path) >> 2);
        byte.l_len = 1;
        return fcntl(m_root.get(), command, &byte) == 0 ? byte.l_type : short{F_UNLCK};
    }

    const Descriptor m_root{open("/", O_RDONLY | O_DIRECTORY | O_CLOEXEC)};
    mutable std::mutex m_mutex;
    std::multimap<std::string, const void*> m_owners;
};

/// It goes by the names of their descriptors: asking for a file's status could hang on a dead share.
std::optional<std::string> findOpenInOtherProcesses(const std::map<std::string, std::string>& byRealPath) {
    const std::string self = std::to_string(getpid());
    for (const std::string& process : diskStorage()->list("/proc")) {
        if (process == self || process.find_first_not_of("0123456789") != std::string::npos)
            continue;
        const std::string folder = "/proc/" + process + "/fd/";
        for (const std::string& number : diskStorage()->list(folder)) {
            std::error_code ignored;
            const auto open = byRealPath.find(std::filesystem::read_symlink(folder + number, ignored));
            if (open != byRealPath.end())
                return open->second;
        }
    }
    return std::nullopt;
}

} // namespace

FileUse::FileUse(std::string path, const void* owner) : m_path(std::move(path)), m_owner(owner) {
    UseMarks::instance().add(m_path, m_owner);
}

FileUse::~FileUse() {
    UseMarks::instance().remove(m_path, m_owner);
}

bool FileUse::existsBelow(const std::string& folder) {
    return UseMarks::instance().existsWithPrefix(folder + '/');
}

std::optional<std::string> FileUse::findAmong(std::span<const std::string> paths,
                                              std::span<const void* const> owners) {
    std::map<std::string, std::string> byRealPath;
    for (const std::string& path : paths)
        byRealPath.emplace(realPathOf(path), path);
    if (std::optional<std::string> open = findOpenInOtherProcesses(byRealPath))
        return open;
    for (const auto& [real, path] : byRealPath) {
        if (UseMarks::instance().isMarkedByOthers(real, owners) ||
            UseMarks::instance().isMarkedByOthers(path, owners))
            return path;
    }
    return std::nullopt;
}

} // namespace rarebit
