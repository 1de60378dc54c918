#include "ui/desktop/trash.h"

#include "ui/common/text.h"
#include "ui/desktop/gio.h"

namespace rarebit::ui {

std::optional<QString> moveToTrash(const Paths& files) {
    for (const std::string& path : files) {
        const GioPointer<GFile> file(g_file_new_for_path(path.c_str()));
        if (GError* error = nullptr; g_file_trash(file.get(), nullptr, &error) == 0)
            return shown(GioPointer<GError>(error)->message);
    }
    return std::nullopt;
}

} // namespace rarebit::ui
