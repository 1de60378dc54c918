#include "core/base/cgroup.h"
#include "core/base/descriptor.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <fcntl.h>
#include <optional>
#include <unistd.h>

namespace rarebit {
namespace {

std::string smallFile(const std::string& path) {
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    std::array<char, 8 * KiB> text;
    const ssize_t size = file ? read(file.get(), text.data(), text.size()) : 0;
    return {text.data(), static_cast<size_t>(std::max<ssize_t>(size, 0))};
}

/// Nothing for "max" and -1, which mean no limit.
std::optional<u64> leadingNumber(std::string_view text) {
    u64 number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number > 0 ? std::optional(number) : std::nullopt;
}

void limitMemory(CgroupLimits& limits, const std::string& file) {
    limits.memory = std::min(limits.memory, leadingNumber(smallFile(file)).value_or(limits.memory));
}

void limitCores(CgroupLimits& limits, std::optional<u64> quota, std::optional<u64> period) {
    if (quota && period)
        limits.cores = std::min(limits.cores, divideRoundingUp(*quota, *period));
}

void readGroup(CgroupLimits& limits, const std::string& controllers, const std::string& folder) {
    if (controllers == ",,") {
        limitMemory(limits, folder + "/memory.max");
        limitMemory(limits, folder + "/memory.high");
        const std::string share = smallFile(folder + "/cpu.max");
        limitCores(limits, leadingNumber(share), leadingNumber(share.substr(share.find(' ') + 1)));
    }
    if (controllers.find(",memory,") != std::string::npos)
        limitMemory(limits, folder + "/memory.limit_in_bytes");
    if (controllers.find(",cpu,") != std::string::npos)
        limitCores(limits, leadingNumber(smallFile(folder + "/cpu.cfs_quota_us")),
                   leadingNumber(smallFile(folder + "/cpu.cfs_period_us")));
}

} // namespace

CgroupLimits readCgroupLimits(const std::string& root) {
    CgroupLimits limits;
    const std::string groups = smallFile(root + "/proc/self/cgroup");
    // Lines of "number:controllers:path". In a container the path may be the host's, and only its top is
    // mounted.
    for (size_t start = 0, end = 0; (end = groups.find('\n', start)) != std::string::npos; start = end + 1) {
        const size_t first = groups.find(':', start);
        const size_t second = groups.find(':', first + 1);
        if (first >= end || second >= end)
            continue;
        const std::string controllers = groups.substr(first + 1, second - first - 1);
        const std::string mount = std::string(root).append("/sys/fs/cgroup/").append(controllers);
        std::string path = groups.substr(second + 1, end - second - 1);
        for (; path.size() > 1 && path.starts_with('/'); path.resize(path.rfind('/')))
            readGroup(limits, ',' + controllers + ',', mount + path);
        readGroup(limits, ',' + controllers + ',', mount);
    }
    return limits;
}

} // namespace rarebit
