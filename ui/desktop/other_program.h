#pragma once

#include <QString>

#include <optional>
#include <string>

class QWidget;

namespace rarebit::ui {

/// An installed program, and a file for it.
struct OtherProgram {
    std::string desktopId;
    QString name;
    std::string path;

    /// The desktop's choice for what the file really is, whatever its name says. Never Rarebit. For a worker.
    static std::optional<OtherProgram> forContentsOf(const std::string& path);
    /// If it fails, a dialog above `window` says so.
    void launch(QWidget* window) const;
};

} // namespace rarebit::ui
