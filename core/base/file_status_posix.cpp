#include "core/base/file_status.h"

#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>

namespace rarebit {
namespace {

i64 inNanoseconds(i64 seconds, i64 nanoseconds) {
    return static_cast<i64>(static_cast<u64>(seconds) * 1'000'000'000 + static_cast<u64>(nanoseconds));
}

std::optional<FileIdentity> identityAt(const std::string& path, int flags, int base = AT_FDCWD) {
    struct statx status{};
    if (statx(base, path.c_str(), flags, STATX_INO | STATX_BTIME, &status) != 0)
        return std::nullopt;
    return FileIdentity{u64{status.stx_dev_major} << 32 | status.stx_dev_minor, status.stx_ino,
                        inNanoseconds(status.stx_btime.tv_sec, status.stx_btime.tv_nsec)};
}

FileStamp stampAt(const std::string& path, int flags, int base = AT_FDCWD) {
    struct stat status{};
    if (fstatat(base, path.c_str(), &status, flags) != 0)
        return {};
    return {static_cast<u64>(status.st_size), inNanoseconds(status.st_mtim.tv_sec, status.st_mtim.tv_nsec),
            inNanoseconds(status.st_ctim.tv_sec, status.st_ctim.tv_nsec)};
}

} // namespace

FileStamp FileStamp::of(const std::string& path) {
    return stampAt(path, 0);
}

FileStamp FileStamp::of(const Descriptor& file) {
    return stampAt({}, AT_EMPTY_PATH, file.get());
}

std::optional<FileIdentity> FileIdentity::of(const Descriptor& file) {
    return identityAt({}, AT_EMPTY_PATH, file.get());
}

std::optional<FileIdentity> FileIdentity::of(const std::string& path) {
    return identityAt(path, 0);
}

std::optional<FileIdentity> FileIdentity::ofName(const std::string& path) {
    return identityAt(path, AT_SYMLINK_NOFOLLOW);
}

std::string realPathOf(const std::string& path) {
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    return error ? path : real.string();
}

} // namespace rarebit
