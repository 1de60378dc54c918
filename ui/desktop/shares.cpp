#include "ui/desktop/shares.h"

#include "ui/common/background.h"
#include "ui/desktop/gio.h"
#include "ui/desktop/session_bus.h"

#include <unistd.h>

namespace rarebit::ui {
namespace {

std::string localPathOf(const std::string& url, const std::optional<QDBusConnection>& bus) {
    // Neither would be of use for the web, and a dropped link must not be fetched.
    if (url.starts_with("http:") || url.starts_with("https:") || !bus)
        return url;
    const GioPointer<GFile> file(g_file_new_for_uri(url.c_str()));
    if (const GioPointer<char> path(g_file_get_path(file.get()));
        path && !url.starts_with("file:") && access(path.get(), F_OK) == 0)
        return path.get();
    const QDBusMessage reply = bus->call(QDBusMessage::createMethodCall("org.kde.KIOFuse", "/org/kde/KIOFuse",
                                                                        "org.kde.KIOFuse.VFS", "mountUrl")
                                         << QString::fromStdString(url));
    const std::string path = reply.arguments().value(0).toString().toStdString();
    return reply.type() == QDBusMessage::ReplyMessage && path.starts_with('/') ? path : url;
}

} // namespace

void findSets(QObject* receiver, const Paths& locations,
              const std::function<void(const std::vector<LikelySet>&)>& done) {
    runInBackground(
        receiver,
        [paths = locations,
         bus = std::ranges::any_of(locations, isUrl) ? sessionBus() : std::nullopt]() mutable {
            for (std::string& path : paths)
                path = isUrl(path) ? localPathOf(path, bus) : absolutePath(path);
            return groupIntoLikelySets(*diskStorage(), paths);
        },
        [done](const auto& sets) {
            if (!sets.value.empty())
                done(sets.value);
        });
}

} // namespace rarebit::ui
