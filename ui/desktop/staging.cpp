#include "ui/desktop/staging.h"

#include "core/base/descriptor.h"
#include "ui/common/text.h"

#include <QDir>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <fcntl.h>
#include <filesystem>
#include <sys/file.h>

namespace rarebit::ui::staging {
namespace {

namespace fs = std::filesystem;

/// On disk rather than in /tmp, which is often memory.
QString basePath() {
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/staging";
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

struct OwnFolder {
    std::mutex mutex; ///< Keeps our own sweep away between making the folder and locking it.
    QString path;
    Descriptor lock;
    unsigned count = 0;
};

OwnFolder& ownFolder() {
    static OwnFolder folder;
    return folder;
}

} // namespace

QString newFolderPath() {
    OwnFolder& own = ownFolder();
    const std::lock_guard lock(own.mutex);
    if (own.path.isEmpty()) {
        QDir().mkpath(basePath());
        QTemporaryDir folder(basePath() + "/run-XXXXXX");
        if (!folder.isValid())
            failSystem(ErrorKind::CannotCreate, nativePath(basePath()));
        folder.setAutoRemove(false);
        own.path = folder.path();
        own.lock = lockFolder(nativePath(own.path));
    }
    return own.path + '/' + QString::number(++own.count);
}

Report stage(const Selection& selection, const QString& folder, Job& job) {
    const std::string finalPath = nativePath(folder);
    const std::string workPath = nativePath(newFolderPath());
    Report report = extractEntries(
        selection, {.destination = workPath, .paths = PathMode::FromRoots, .checkFreeSpace = true}, job);
    if (worstOf(report.problems) > Category::Notice) {
        removeTree(workPath);
        report.topItems.clear();
        return report;
    }
    if (rename(workPath.c_str(), finalPath.c_str()) != 0)
        failSystem(ErrorKind::CannotCreate, finalPath);
    for (std::string& item : report.topItems)
        item.replace(0, workPath.size(), finalPath);
    return report;
}

void sweepAbandoned() {
    const std::string base = nativePath(basePath());
    std::vector<std::string> names;
    {
        const std::lock_guard lock(ownFolder().mutex);
        names = diskStorage()->list(base);
    }
    for (const std::string& name : names) {
        const fs::path path = fs::path(base) / name;
        if (const Descriptor lock = lockFolder(path))
            removeTree(path);
    }
}

void removeOwn() {
    OwnFolder& own = ownFolder();
    if (!own.path.isEmpty())
        removeTree(nativePath(std::exchange(own.path, {})));
    own.lock = {};
}

} // namespace rarebit::ui::staging
