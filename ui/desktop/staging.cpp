#include "ui/desktop/staging.h"

#include "core/base/descriptor.h"
#include "mount/guardian.h"
#include "ui/common/paths.h"
#include "ui/desktop/writing_job.h"

#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <sys/file.h>
#include <sys/statvfs.h>

namespace rarebit::ui::staging {
namespace {

namespace fs = std::filesystem;

/// On disk rather than in /tmp, which is often memory.
std::string basePath() {
    const char* const cache = std::getenv("XDG_CACHE_HOME");
    const char* const home = std::getenv("HOME");
    return (cache != nullptr && *cache == '/' ? cache
                                              : std::string(home != nullptr ? home : "") + "/.cache") +
           "/rarebit/rarebit/staging";
}

/// Nothing if the path leads elsewhere.
std::optional<fs::path> pathWithinBase(const std::string& path) {
    std::error_code ignored;
    const fs::path within =
        fs::weakly_canonical(path, ignored).lexically_relative(fs::weakly_canonical(basePath(), ignored));
    return within.empty() || *within.begin() == ".." ? std::nullopt : std::optional(within);
}

constexpr std::string_view viewName = "view";

/// A link in the run's folder, for the staged folder or the folder of the view that `within` is or leads
/// into.
fs::path homeLinkFor(const fs::path& within) {
    std::vector<std::string> names(within.begin(), within.end());
    names.resize(3);
    return fs::path(basePath()) / names[0] /
           ("home-of-" +
            (names[1] == viewName ? std::to_string(std::hash<std::string>()(names[2])) : names[1]));
}

/// The system drops this lock when its process ends, however that comes about.
Descriptor lockFolder(const std::string& path) {
    Descriptor folder(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
    return folder && flock(folder.get(), LOCK_EX | LOCK_NB) == 0 ? std::move(folder) : Descriptor();
}

/// Follows no link, and gets into folders that the archive made read-only.
void removeTree(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(fs::symlink_status(path, ignored))) {
        fs::permissions(path, fs::perms::owner_all, ignored);
        for (const std::string& name : diskStorage()->list(path))
            removeTree(path / name);
    }
    fs::remove(path, ignored);
}

/// The end of a session can kill a mount's guardian together with its server.
void unmountIfDead(const std::string& folder) {
    if (struct statvfs status{}; statvfs(folder.c_str(), &status) == 0 || errno != ENOTCONN)
        return;
    try {
        mount::unmountAbandoned(folder);
    } catch (const Failure&) {
        return; // It is tried again at the next start.
    }
}

struct OwnFolder {
    std::mutex mutex; ///< Keeps our own sweep away between making the folder and locking it.
    std::string path;
    Descriptor lock;
    unsigned count = 0;
};

OwnFolder& ownFolder() {
    static OwnFolder folder;
    return folder;
}

} // namespace

std::string newFolderPath() {
    OwnFolder& own = ownFolder();
    const std::lock_guard lock(own.mutex);
    if (own.path.empty()) {
        std::error_code ignored;
        fs::create_directories(basePath(), ignored);
        std::string path = basePath() + "/run-XXXXXX";
        if (mkdtemp(path.data()) == nullptr)
            failSystem(ErrorKind::CannotCreate, basePath());
        own.path = path;
        own.lock = lockFolder(own.path);
    }
    return own.path + '/' + std::to_string(++own.count);
}

std::string viewFolderPath() {
    return joinPath(parentOf(newFolderPath()), viewName);
}

void noteHome(const std::string& folder, const std::string& home) {
    std::error_code ignored;
    fs::create_symlink(home, homeLinkFor(fs::path(folder).lexically_relative(basePath())), ignored);
}

bool contains(const std::string& path) {
    return pathWithinBase(path).has_value();
}

std::string homeOf(const std::string& path) {
    const std::optional<fs::path> within = pathWithinBase(path);
    if (!within)
        return parentOf(path);
    std::error_code error;
    const fs::path home = fs::read_symlink(homeLinkFor(*within), error);
    return error ? parentOf(path) : home.string();
}

Report stage(const Selection& selection, const std::string& folder, Job& job) {
    const std::string workPath = newFolderPath();
    Report report = writeInto(workPath, [&] {
        return extractEntries(
            selection, {.destination = workPath, .paths = PathMode::FromRoots, .checkFreeSpace = true}, job);
    });
    if (isFailure(worstOf(report.problems))) {
        removeTree(workPath);
        report.topItems.clear();
        return report;
    }
    noteHome(folder, homeOf(selection.tree->archive().info().path));
    if (rename(workPath.c_str(), folder.c_str()) != 0)
        failSystem(ErrorKind::CannotCreate, folder);
    for (std::string& item : report.topItems)
        item.replace(0, workPath.size(), folder);
    return report;
}

void makeReadOnly(const std::string& folder) {
    constexpr fs::perms writing = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    std::error_code ignored;
    for (const std::string& name : diskStorage()->list(folder))
        fs::permissions(joinPath(folder, name), writing,
                        fs::perm_options::remove | fs::perm_options::nofollow, ignored);
    fs::permissions(folder, writing, fs::perm_options::remove, ignored);
}

void sweepAbandoned() {
    const std::string base = basePath();
    std::vector<std::string> names;
    {
        const std::lock_guard lock(ownFolder().mutex);
        names = diskStorage()->list(base);
    }
    for (const std::string& name : names) {
        const fs::path path = fs::path(base) / name;
        if (const Descriptor lock = lockFolder(path)) {
            unmountIfDead(path / viewName);
            removeTree(path);
        }
    }
}

void removeOwn() {
    OwnFolder& own = ownFolder();
    if (!own.path.empty())
        removeTree(std::exchange(own.path, {}));
    own.lock = {};
}

} // namespace rarebit::ui::staging
