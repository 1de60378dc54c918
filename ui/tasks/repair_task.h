#pragma once

#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Asks for a folder, and writes a repaired copy into it. It also takes a .rev file, or an archive that
/// cannot be opened.
class RepairTask final : public Task {
public:
    explicit RepairTask(const std::shared_ptr<ArchiveDocument>& document);

private:
    void begin() override;
    void askForFolder(const QString& explanation);
    void act() override;
    Retry again() const override;

    std::string m_path;
    std::string m_home;
    std::string m_folder;
};

} // namespace rarebit::ui
