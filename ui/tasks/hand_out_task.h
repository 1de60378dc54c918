#pragma once

#include "ui/flows/workbench.h"

namespace rarebit::mount {
struct ServedFolder;
}

namespace rarebit::ui {

/// Gives another program paths to entries: in the view, or without FUSE to copies in the private folder.
class HandOutTask final : public Task {
public:
    enum class Purpose : u8 {
        Open, ///< The first of the selection. The rest is what it needs beside it if it must be staged.
        Copy,
        Folder, ///< The view of the whole archive.
        Drop,   ///< Always staged, into `folder`: those paths have been promised.
    };
    /// Takes the paths; none if it failed.
    using Use = std::function<void(const Paths&)>;

    HandOutTask(Workbench& workbench, const std::shared_ptr<ArchiveDocument>& document, Selection selection,
                Purpose purpose, Use use, std::string folder = {});

    bool repeats(const Task& other) const override;

private:
    void act() override;
    void share();
    void handOut(const std::string& path, const std::shared_ptr<mount::ServedFolder>& folder);
    void stage();
    void fail(const Error& error) override;
    Retry again() const override;

    Workbench& m_workbench;
    Purpose m_purpose;
    Use m_use;
    std::string m_folder;
};

} // namespace rarebit::ui
