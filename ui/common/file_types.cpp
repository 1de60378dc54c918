#include "ui/common/file_types.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QHash>
#include <QLocale>
#include <QMimeDatabase>

#include <mutex>

namespace rarebit::ui {
namespace {

bool hasIconTheme() {
    static const bool present = QIcon::hasThemeIcon("folder") && QIcon::hasThemeIcon("text-x-generic");
    return present;
}

const char* ownIconNameFor(const QMimeType& type) {
    static constexpr std::array<std::pair<const char*, const char*>, 8> byGenericIcon{{
        {"image-", "file-image"},
        {"audio-", "file-audio"},
        {"video-", "file-video"},
        {"package-", "file-archive"},
        {"application-x-executable", "file-program"},
        {"text-x-script", "file-program"},
        {"text-", "file-text"},
        {"x-office-", "file-text"},
    }};
    const QString generic = type.genericIconName();
    for (const auto& [start, icon] : byGenericIcon) {
        if (generic.startsWith(start))
            return icon;
    }
    return type.inherits("text/plain") ? "file-text" : "file";
}

/// Names that the database cannot tell apart have one key, so that a million names take few look-ups. It goes
/// by the last two suffixes, or by a whole name such as Makefile or CMakeLists.txt, and none of those has a
/// digit before its suffix.
std::string lookUpKeyOf(std::string_view fileName) {
    const size_t last = std::min(fileName.rfind('.'), fileName.size());
    const std::string_view stem = fileName.substr(0, last);
    if (stem.find_first_of("0123456789") == std::string_view::npos)
        return std::string(fileName);
    const std::string_view inner = stem.substr(std::min(stem.rfind('.'), stem.size()));
    const bool counts = inner.find_first_of("0123456789") == std::string_view::npos;
    return "0" + std::string(fileName.substr(counts ? last - inner.size() : last));
}

} // namespace

QMimeType typeByName(std::string_view fileName) {
    constexpr size_t mostKept = 20'000;
    static std::mutex mutex;
    static std::unordered_map<std::string, QMimeType> known;
    std::string key = lookUpKeyOf(fileName);
    std::unique_lock lock(mutex);
    if (const auto found = known.find(key); found != known.end())
        return found->second;
    lock.unlock();
    QMimeType type =
        QMimeDatabase().mimeTypeForFile(QString::fromStdString(key), QMimeDatabase::MatchExtension);
    lock.lock();
    if (known.size() == mostKept)
        known.clear();
    known.emplace(std::move(key), type);
    return type;
}

QString typeName(const QMimeType& type, std::string_view fileName) {
    if (type.isValid() && !type.isDefault()) {
        // Each QMimeType would read its description from the disk anew.
        static std::mutex mutex;
        static QHash<QString, QString> descriptions;
        const QString key = QLocale().name() + type.name();
        const std::lock_guard lock(mutex);
        return descriptions.contains(key) ? descriptions[key] : descriptions[key] = type.comment();
    }
    const size_t dot = fileName.rfind('.');
    const bool hasSuffix = dot != std::string_view::npos && dot > 0 && dot + 1 < fileName.size();
    return hasSuffix ? Tr::tr("%1 file").arg(shown(fileName.substr(dot + 1)).left(12).toUpper())
                     : coreText("File");
}

QIcon typeIcon(const QMimeType& type) {
    static QHash<QString, QIcon> icons;
    if (const auto known = icons.constFind(type.name()); known != icons.constEnd())
        return *known;
    if (icons.isEmpty())
        qAddPostRoutine([] { icons.clear(); });
    QIcon icon = ownIcon(ownIconNameFor(type));
    if (hasIconTheme())
        icon = QIcon::fromTheme(type.iconName(), QIcon::fromTheme(type.genericIconName(), icon));
    return *icons.insert(type.name(), icon);
}

QIcon folderIcon(bool implied) {
    return hasIconTheme() ? QIcon::fromTheme("folder") : ownIcon(implied ? "folder-implied" : "folder");
}

} // namespace rarebit::ui
