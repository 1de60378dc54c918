#include "ui/desktop/destinations.h"

#include "ui/common/paths.h"
#include "ui/desktop/staging.h"

#include <QStandardPaths>

#include <cerrno>
#include <cstdlib>
#include <unistd.h>

namespace rarebit::ui {

std::optional<Error> obstacleIn(const std::string& folder) {
    Error obstacle{.kind = ErrorKind::CannotCreate, .file = folder, .systemCode = EPERM};
    if (staging::contains(folder))
        return obstacle;
    for (std::string path = folder; access((path + "/.").c_str(), W_OK | X_OK) != 0; path = parentOf(path)) {
        obstacle.systemCode = errno;
        if (obstacle.systemCode != ENOENT || path.size() <= 1)
            return obstacle;
    }
    return std::nullopt;
}

std::string writableFolderFor(const std::string& folder) {
    if (!isUrl(folder) && !obstacleIn(folder))
        return folder;
    std::string downloads = QStandardPaths::writableLocation(QStandardPaths::DownloadLocation).toStdString();
    if (access(downloads.c_str(), W_OK | X_OK) == 0)
        return downloads;
    const char* const home = std::getenv("HOME");
    return home != nullptr ? home : folder;
}

} // namespace rarebit::ui
