#pragma once

#include <QString>

#include <optional>
#include <string>
#include <vector>

class QWidget;

namespace rarebit::ui {

/// An installed program, and a file for it.
struct OtherProgram {
    std::string desktopId;
    QString name;
    std::string path{};
    QString iconName{}; ///< In the icon theme, or a path.

    /// Those that open a MIME type, the desktop's choice first. Never Rarebit. For a worker.
    static std::vector<OtherProgram> allFor(const std::string& type);
    /// All that are in the desktop's menus and take a file, by name. For a worker.
    static std::vector<OtherProgram> allInstalled();

    /// The desktop's choice for what the file really is, whatever its name says. Never Rarebit. For a worker.
    static std::optional<OtherProgram> forContentsOf(const std::string& path);
    /// If it fails, a dialog above `window` says so.
    void launch(QWidget* window) const;
};

} // namespace rarebit::ui
