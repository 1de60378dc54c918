#include "core/base/cgroup.h"
#include "core/base/error.h"
#include "core/base/system.h"

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <grp.h>
#include <mutex>
#include <pwd.h>
#include <sanitizer/asan_interface.h>
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>
#include <vector>

namespace rarebit {
namespace {

constexpr size_t hugePageSize = 2 * MiB;

/// The C library locks as well, but where ThreadSanitizer cannot see it.
std::mutex timeZoneMutex;

/// From here on, clearing one huge page is quicker than faulting in small ones. It also spares the TLB, since
/// matches jump all over a window.
size_t pageSizeFor(size_t size) {
    return size > hugePageSize / 4 ? hugePageSize : 4 * KiB;
}

/// Leaves room behind the buffer for AddressSanitizer to guard.
size_t mappedSize(size_t size) {
    return (size / pageSizeFor(size) + 1) * pageSizeFor(size);
}

u8* mapPages(size_t size, size_t pageSize) {
    // Before Linux 6.7 a mapping need not begin at a huge page.
    const size_t slack = pageSize == hugePageSize ? pageSize : 0;
    void* const mapping =
        mmap(nullptr, size + slack, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED)
        fail(ErrorKind::OutOfMemory);
    u8* const start = static_cast<u8*>(mapping);
    if (slack == 0)
        return start;
    const size_t before = -reinterpret_cast<uintptr_t>(start) % pageSize;
    if (before > 0)
        munmap(start, before);
    munmap(start + before + size, slack - before);
    madvise(start + before, size, MADV_HUGEPAGE);
    return start + before;
}

const CgroupLimits& cgroupLimits() {
    static const CgroupLimits limits = readCgroupLimits();
    return limits;
}

} // namespace

void PageBuffer::reserve(size_t size) {
    if (size <= m_size)
        return;
    release();
    const size_t mapped = mappedSize(size);
    m_data = mapPages(mapped, pageSizeFor(size));
    m_size = size;
    ASAN_POISON_MEMORY_REGION(m_data + size, mapped - size);
}

void PageBuffer::release() {
    if (m_data != nullptr) {
        ASAN_UNPOISON_MEMORY_REGION(m_data + m_size, mappedSize(m_size) - m_size);
        munmap(m_data, mappedSize(m_size));
    }
    m_data = nullptr;
    m_size = 0;
}

unsigned availableCores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return 1;
    return static_cast<unsigned>(std::clamp<u64>(CPU_COUNT(&cores), 1, cgroupLimits().cores));
}

u64 availableMemory() {
    return std::min(physicalMemory(), cgroupLimits().memory);
}

u64 spareMemory() {
    std::ifstream facts("/proc/meminfo");
    u64 kibibytes = physicalMemory() / 2 / KiB;
    for (std::string word; facts >> word;) {
        if (word == "MemAvailable:")
            facts >> kibibytes;
    }
    return std::min(kibibytes * KiB, cgroupLimits().memory);
}

u64 physicalMemory() {
    return static_cast<u64>(sysconf(_SC_PHYS_PAGES)) * static_cast<u64>(sysconf(_SC_PAGESIZE));
}

std::string userLocale() {
    for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
        const char* value = std::getenv(variable);
        if (value != nullptr && *value != '\0') {
            const std::string_view name = value;
            return std::string(name.substr(0, name.find_first_of(".@")));
        }
    }
    return {};
}

i64 utcToLocal(i64 seconds) {
    const std::lock_guard lock(timeZoneMutex);
    const time_t moment = seconds;
    tm fields{};
    return localtime_r(&moment, &fields) != nullptr ? seconds + fields.tm_gmtoff : seconds;
}

i64 localToUtc(i64 wallSeconds) {
    const std::lock_guard lock(timeZoneMutex);
    const time_t wall = wallSeconds;
    tm fields{};
    gmtime_r(&wall, &fields);
    fields.tm_isdst = -1;
    return mktime(&fields);
}

std::optional<u32> userIdNamed(const std::string& name) {
    std::vector<char> strings(64 * KiB);
    passwd record{};
    passwd* found = nullptr;
    getpwnam_r(name.c_str(), &record, strings.data(), strings.size(), &found);
    return found != nullptr ? std::optional(found->pw_uid) : std::nullopt;
}

std::optional<u32> groupIdNamed(const std::string& name) {
    std::vector<char> strings(64 * KiB);
    group record{};
    group* found = nullptr;
    getgrnam_r(name.c_str(), &record, strings.data(), strings.size(), &found);
    return found != nullptr ? std::optional(found->gr_gid) : std::nullopt;
}

} // namespace rarebit
