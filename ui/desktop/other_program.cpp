#include "ui/desktop/other_program.h"

#include "core/base/storage.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/desktop/gio.h"
#include "ui/desktop/session_bus.h"

#include <gio/gdesktopappinfo.h>

namespace rarebit::ui {
namespace {

/// The likeliest first.
std::vector<std::string> typesOf(const std::string& path) {
    std::array<u8, 4096> buffer{};
    const Bytes start = diskStorage()->open(path)->read(0, buffer);
    const std::string type =
        GioPointer<char>(g_content_type_guess(nullptr, start.data(), start.size(), nullptr)).get();
    const bool isComic = QByteArray::fromStdString(path).toLower().endsWith(".cbr");
    if (isComic && type == "application/zip")
        return {"application/vnd.comicbook+zip", type};
    if (isComic && type == "application/x-7z-compressed")
        return {"application/x-cb7", type};
    return {type};
}

void addProgram(std::vector<OtherProgram>& programs, GAppInfo* program) {
    const char* const id = program != nullptr ? g_app_info_get_id(program) : nullptr;
    if (id == nullptr || std::string_view(id).starts_with(applicationId) ||
        std::ranges::find(programs, id, &OtherProgram::desktopId) != programs.end())
        return;
    GIcon* const icon = g_app_info_get_icon(program);
    const GioPointer<char> iconName(icon != nullptr ? g_icon_to_string(icon) : nullptr);
    programs.push_back({id, shown(g_app_info_get_name(program)), {}, QString::fromUtf8(iconName.get())});
}

std::vector<GioPointer<GAppInfo>> takePrograms(GList* list) {
    std::vector<GioPointer<GAppInfo>> programs;
    for (const GList* item = list; item != nullptr; item = item->next)
        programs.emplace_back(static_cast<GAppInfo*>(item->data));
    g_list_free(list);
    return programs;
}

} // namespace

std::vector<OtherProgram> OtherProgram::allFor(const std::string& type) {
    std::vector<OtherProgram> programs;
    addProgram(programs, GioPointer<GAppInfo>(g_app_info_get_default_for_type(type.c_str(), 0)).get());
    for (const GioPointer<GAppInfo>& program : takePrograms(g_app_info_get_all_for_type(type.c_str())))
        addProgram(programs, program.get());
    return programs;
}

std::vector<OtherProgram> OtherProgram::allInstalled() {
    std::vector<OtherProgram> programs;
    for (const GioPointer<GAppInfo>& program : takePrograms(g_app_info_get_all())) {
        if (g_app_info_should_show(program.get()) != 0 &&
            (g_app_info_supports_files(program.get()) != 0 || g_app_info_supports_uris(program.get()) != 0))
            addProgram(programs, program.get());
    }
    std::ranges::sort(programs, [](const OtherProgram& a, const OtherProgram& b) {
        return a.name.localeAwareCompare(b.name) < 0;
    });
    return programs;
}

std::optional<OtherProgram> OtherProgram::forContentsOf(const std::string& path) {
    for (const std::string& type : typesOf(path)) {
        if (std::vector<OtherProgram> programs = allFor(type); !programs.empty()) {
            programs.front().path = path;
            return programs.front();
        }
    }
    return std::nullopt;
}

void OtherProgram::launch(QWidget* window) const {
    const GioPointer<GDesktopAppInfo> program(g_desktop_app_info_new(desktopId.c_str()));
    const GioPointer<GFile> file(g_file_new_for_path(path.c_str()));
    GList files{file.get(), nullptr, nullptr};
    GError* error = nullptr;
    if (!program ||
        g_app_info_launch(reinterpret_cast<GAppInfo*>(program.get()), &files, nullptr, &error) == 0)
        tellFailure(window, Tr::tr("%1 could not be opened").arg(shown(fileNameOf(path))),
                    error != nullptr ? shown(GioPointer<GError>(error)->message) : QString());
}

} // namespace rarebit::ui
