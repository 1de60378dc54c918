#pragma once

#include <QByteArray>

#include <optional>
#include <string>
#include <vector>

/// Paths are bytes. Qt's own path and URL types would lose those that are not UTF-8.
namespace rarebit::ui {

using Paths = std::vector<std::string>;

/// Relative to `base`, or else to the working folder. A URL stays as it is.
std::string absolutePath(const std::string& path, const std::string& base = {});
std::string parentOf(std::string_view path);
std::string joinPath(std::string folder, std::string_view name);

bool isUrl(std::string_view text);
QByteArray fileUrl(const std::string& path);
/// Nothing for any other URL, or for a file on another computer.
std::optional<std::string> pathOfFileUrl(std::string_view url);

/// File choosers and D-Bus give U+FFFD for bytes that are not UTF-8. Puts those back wherever exactly one
/// name on disk fits. For a worker.
std::string recoverPath(const std::string& lossy);

} // namespace rarebit::ui
