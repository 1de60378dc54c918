#pragma once

#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Reads the start of one file with somebody there to ask. That puts its password on the archive's keyring,
/// where the preview finds it.
class UnlockTask final : public Task {
public:
    UnlockTask(std::shared_ptr<ArchiveDocument> document, const Selection& file);

private:
    void act() override;
    void fail(const Error& error) override;
};

} // namespace rarebit::ui
