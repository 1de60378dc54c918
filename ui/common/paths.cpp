#include "ui/common/paths.h"

#include "core/base/storage.h"

#include <QRegularExpression>
#include <QSysInfo>

#include <charconv>
#include <filesystem>

namespace rarebit::ui {
namespace {

/// Leaves a "%" that starts no escape alone, as some programs do not escape it.
std::string percentDecoded(std::string_view text) {
    std::string bytes;
    for (size_t at = 0; at < text.size(); ++at) {
        u8 value = 0;
        const char* const digits = text.data() + at + 1;
        const bool isEscape = text[at] == '%' && at + 2 < text.size() &&
                              std::from_chars(digits, digits + 2, value, 16).ptr == digits + 2 && value != 0;
        bytes += isEscape ? static_cast<char>(value) : text[at];
        at += isEscape ? 2 : 0;
    }
    return bytes;
}

} // namespace

std::string absolutePath(const std::string& path, const std::string& base) {
    namespace fs = std::filesystem;
    if (isUrl(path))
        return path;
    std::error_code ignored;
    fs::path result = base.empty() ? fs::current_path(ignored) : fs::path(base);
    // A ".." after a name is left to the system, since the name may be a link.
    bool leading = true;
    for (const fs::path& part : fs::path(path)) {
        if (part.empty() || part == ".")
            continue;
        leading = leading && part == "..";
        result = leading ? result.parent_path() : result / part;
    }
    return result;
}

std::string parentOf(std::string_view path) {
    const std::string_view folder = folderOf(path);
    return std::string(folder.size() > 1 ? folder.substr(0, folder.size() - 1) : folder);
}

std::string joinPath(std::string folder, std::string_view name) {
    return folder.append(folder.ends_with('/') ? "" : "/").append(name);
}

bool isUrl(std::string_view text) {
    static const QRegularExpression scheme("^([a-z][a-z0-9+.-]*://|(file|mtp|trash|desktop|zip|tar):/)");
    return scheme.match(QString::fromLatin1(QByteArrayView(text))).hasMatch();
}

QByteArray fileUrl(const std::string& path) {
    return "file://" + QByteArray::fromStdString(path).toPercentEncoding("/");
}

std::optional<std::string> pathOfFileUrl(std::string_view url) {
    for (const std::string& start : std::initializer_list<std::string>{
             "file://", "file://localhost", "file://" + QSysInfo::machineHostName().toStdString(), "file:"}) {
        if (url.starts_with(start + '/') && !(start == "file:" && url.starts_with("file://")))
            return percentDecoded(url.substr(start.size()));
    }
    return std::nullopt;
}

std::string recoverPath(const std::string& lossy) {
    if (lossy.find("\uFFFD") == std::string::npos)
        return lossy;
    const std::string folder = recoverPath(parentOf(lossy));
    const std::string_view name = fileNameOf(lossy);
    Paths fitting = diskStorage()->list(folder);
    std::erase_if(fitting, [&](const std::string& other) {
        return QString::fromStdString(other).toStdString() != name;
    });
    return joinPath(folder, fitting.size() == 1 ? fitting.front() : name);
}

} // namespace rarebit::ui
