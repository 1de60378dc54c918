#pragma once

#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Extracts into the private folder, for another program to open, paste or take from a drop.
class HandOutTask final : public Task {
public:
    /// Takes the staged items; none if it failed.
    using Use = std::function<void(const Paths&)>;

    /// An empty `folder` means a new one. `purpose` tells a second click from another request.
    HandOutTask(const std::shared_ptr<ArchiveDocument>& document, Selection selection, std::string purpose,
                Use use, std::string folder = {});

    bool repeats(const Task& other) const override;

private:
    void act() override;
    void fail(const Error& error) override;
    Retry again() const override;

    std::string m_purpose;
    Use m_use;
    std::string m_folder;
};

} // namespace rarebit::ui
