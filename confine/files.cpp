#include "confine/files.h"

#include "core/base/descriptor.h"
#include "core/base/error.h"
#include "core/base/scratch_file.h"

#include <fcntl.h>
#include <linux/landlock.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace rarebit::confine {
namespace {

/// Since version 3, and so missing from older headers.
constexpr u64 truncating = u64{1} << 14;
constexpr u64 extracting = LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_REMOVE_DIR |
                           LANDLOCK_ACCESS_FS_REMOVE_FILE | LANDLOCK_ACCESS_FS_MAKE_DIR |
                           LANDLOCK_ACCESS_FS_MAKE_REG | LANDLOCK_ACCESS_FS_MAKE_SYM |
                           LANDLOCK_ACCESS_FS_REFER | truncating;
constexpr u64 makingSpecialFiles = LANDLOCK_ACCESS_FS_MAKE_CHAR | LANDLOCK_ACCESS_FS_MAKE_BLOCK |
                                   LANDLOCK_ACCESS_FS_MAKE_SOCK | LANDLOCK_ACCESS_FS_MAKE_FIFO;
constexpr u64 reading =
    LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR;

long landlockVersion() {
    static const long version =
        syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
    return version;
}

void forbid(u64 rights, const std::string& exceptBelow) {
    if (!canLimitFiles())
        return;
    const u64 known = landlockVersion() >= 3 ? ~u64{0} : ~truncating;
    landlock_ruleset_attr handled{};
    handled.handled_access_fs = rights & known;
    const Descriptor rules(
        static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
    const Descriptor folder(open(exceptBelow.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
    const landlock_path_beneath_attr exception{.allowed_access = extracting & known,
                                               .parent_fd = folder.get()};
    // A kernel that has Landlock and still refuses, as after sixteen layers of it, is one without.
    if (rules &&
        (!folder ||
         syscall(SYS_landlock_add_rule, rules.get(), LANDLOCK_RULE_PATH_BENEATH, &exception, 0) == 0) &&
        prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0)
        syscall(SYS_landlock_restrict_self, rules.get(), 0);
}

} // namespace

bool canLimitFiles() {
    return landlockVersion() >= 2;
}

void writeOnlyBelow(const std::string& folder) {
    forbid(extracting | makingSpecialFiles, folder);
    ScratchFile::setLastResort(folder);
}

void useNoFiles() {
    forbid(extracting | makingSpecialFiles | reading, {});
}

} // namespace rarebit::confine
