#include "ui/desktop/trash.h"

#include "core/base/error.h"
#include "core/base/file_status.h"
#include "core/extract/folder.h"
#include "ui/desktop/gio.h"

#include <map>
#include <unistd.h>

namespace rarebit::ui {
namespace {

/// The user's own, and those that a drive may have at its top.
Paths trashFoldersFor(const std::string& path) {
    const std::string user = std::to_string(getuid());
    Paths folders{joinPath(g_get_user_data_dir(), "Trash")};
    for (std::string top = realPathOf(parentOf(path));; top = parentOf(top)) {
        folders.insert(folders.end(), {joinPath(top, ".Trash/" + user), joinPath(top, ".Trash-" + user)});
        if (top.size() <= 1)
            return folders;
    }
}

/// GIO does not say where it has put a file, and may have numbered its name.
bool bringBack(const std::string& path, const std::optional<FileIdentity>& identity) try {
    for (const std::string& trash : trashFoldersFor(path)) {
        const std::optional<Folder> files = Folder::find(trash + "/files");
        for (const std::string& name : diskStorage()->list(trash + "/files")) {
            if (files && FileIdentity::ofName(files->pathOf(name)) == identity &&
                files->move(name, Folder::create(parentOf(path)), std::string(fileNameOf(path)), false)) {
                unlink(joinPath(trash + "/info", name + ".trashinfo").c_str());
                return true;
            }
        }
    }
    return false;
} catch (const Fault&) {
    return false;
}

} // namespace

void moveAllToTrash(const Paths& files) {
    std::map<std::string, std::optional<FileIdentity>> moved;
    for (const std::string& path : files) {
        const std::optional<FileIdentity> identity = FileIdentity::ofName(path);
        const GioPointer<GFile> file(g_file_new_for_path(path.c_str()));
        if (GError* error = nullptr; g_file_trash(file.get(), nullptr, &error) == 0) {
            const std::string reason = GioPointer<GError>(error)->message;
            std::string left;
            for (const auto& [earlier, itsIdentity] : moved) {
                if (!bringBack(earlier, itsIdentity))
                    left.append(left.empty() ? "" : ", ").append(fileNameOf(earlier));
            }
            fail(left.empty() ? Error{.kind = ErrorKind::CannotTrash, .file = path, .text = reason}
                              : Error{.kind = ErrorKind::LeftInTrash, .text = left});
        }
        moved.emplace(path, identity);
    }
}

} // namespace rarebit::ui
