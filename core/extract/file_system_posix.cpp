#include "core/extract/folder.h"

#include <algorithm>
#include <array>
#include <fcntl.h>
#include <fstream>
#include <linux/fs.h>
#include <linux/magic.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/vfs.h>

namespace rarebit {
namespace {

constexpr u64 fatType = 0x4D44;

bool isWindowsFileSystem(const struct statfs& status) {
    constexpr std::array<u64, 7> fatExfatNtfsSmb{fatType, 0x2011BAB0, 0x5346544E, 0x7366746E,
                                                 0x517B,  0xFF534D42, 0xFE534D42};
    return std::ranges::find(fatExfatNtfsSmb, static_cast<u64>(status.f_type)) != fatExfatNtfsSmb.end();
}

/// These take any bytes as a name, and fold case only in folders that say so.
bool takesPlainNames(const struct statfs& status, int folder) {
    constexpr std::array<u64, 4> native{EXT4_SUPER_MAGIC, BTRFS_SUPER_MAGIC, F2FS_SUPER_MAGIC, TMPFS_MAGIC};
    if (std::ranges::find(native, static_cast<u64>(status.f_type)) == native.end())
        return false;
    const Descriptor readable(openat(folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    int flags = 0;
    return readable && ioctl(readable.get(), FS_IOC_GETFLAGS, &flags) == 0 && (flags & FS_CASEFOLD_FL) == 0;
}

} // namespace

NameRules Folder::probeNameRules() const {
    NameRules rules;
    struct statfs status{};
    if (fstatfs(m_descriptor.get(), &status) == 0) {
        rules.longestName = static_cast<size_t>(std::clamp<i64>(status.f_namelen, 32, 255));
        rules.windowsNames = isWindowsFileSystem(status);
        if (takesPlainNames(status, m_descriptor.get()))
            return rules;
    }
    // The type says too little of FUSE, of shares and of folders that fold case, so try it out.
    // With folders: a file's last close can reach the server after its removal, and bring it back.
    const auto tryName = [&](const std::string& name) {
        return mkdirat(m_descriptor.get(), name.c_str(), 0700) == 0;
    };
    const auto takes = [&](const std::string& name) {
        if (!tryName(name))
            return false;
        remove(name, true);
        return true;
    };
    const std::string probe = temporaryName();
    if (!tryName(probe))
        return rules;
    rules.ignoresCase = inspect(".RAREBIT" + probe.substr(8)).has_value();
    remove(probe, true);
    rules.windowsNames = rules.windowsNames || !takes(probe + '?');
    std::string wide = probe;
    for (size_t length = probe.size(); length < rules.longestName; ++length)
        wide += "\u3042";
    rules.countsCharacters = takes(wide);
    return rules;
}

bool Folder::isOnFat() const {
    struct statfs system{};
    struct stat status{};
    if (fstatfs(m_descriptor.get(), &system) != 0 || fstat(m_descriptor.get(), &status) != 0)
        return false;
    // All of FUSE has one type; only the table of mounts names the driver.
    const std::string device =
        ' ' + std::to_string(major(status.st_dev)) + ':' + std::to_string(minor(status.st_dev)) + ' ';
    std::ifstream mounts("/proc/self/mountinfo");
    for (std::string line; std::getline(mounts, line);) {
        if (line.find(device) != std::string::npos && line.find(" - fuse.fusefat ") != std::string::npos)
            return true;
    }
    return static_cast<u64>(system.f_type) == fatType;
}

std::optional<u64> Folder::freeSpace() const {
    struct statfs status{};
    if (fstatfs(m_descriptor.get(), &status) != 0 || status.f_blocks == 0)
        return std::nullopt;
    return status.f_bavail * static_cast<u64>(status.f_frsize);
}

} // namespace rarebit
