#pragma once

#include "ui/flows/series.h"

#include <QEventLoopLocker>

namespace rarebit::ui {

/// A series without a main window, for a file manager's menu. It keeps the program alive between dialogs.
class Batch final : public QObject {
    Q_OBJECT

public:
    Batch(Series::Verb verb, const Paths& paths);

signals:
    void openRequested(const std::string& path);
    /// With the exit status that rarebit-cli would give.
    void finished(int status);

private:
    Workbench m_workbench{nullptr};
    std::optional<QEventLoopLocker> m_alive{std::in_place};
};

} // namespace rarebit::ui
