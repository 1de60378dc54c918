#pragma once

#include "ui/flows/archive_tasks.h"

namespace rarebit::ui {

/// Works through archives without a main window, for a file manager's menu. Volumes of one set count once.
class Batch final : public QObject {
    Q_OBJECT

public:
    enum class Action : u8 { ExtractHere, ExtractTo, Test };

    Batch(Action action, QStringList paths, QObject* owner = nullptr);
    void start() { next(); }

signals:
    void openRequested(const QString& path);
    /// With the exit status that rarebit-cli would give.
    void finished(int status);

private:
    void next();
    void act(const std::shared_ptr<const Archive>& archive);
    void taskFinished(std::optional<Category> worst);

    Action m_action;
    QStringList m_paths;
    ArchiveTasks m_tasks{nullptr, this};
    std::optional<Category> m_worst;
    QStringList m_extracted;
};

/// Takes the archive's own volumes out of a list of paths.
void removeVolumesOf(const Archive& archive, QStringList& paths);

} // namespace rarebit::ui
