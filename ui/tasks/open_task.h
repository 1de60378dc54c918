#pragma once

#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Reads an archive for a window, for the first time or anew.
class OpenTask final : public Task {
public:
    explicit OpenTask(std::shared_ptr<ArchiveDocument> document);

private:
    void begin() override;
    void act() override { finish({}); }
    void fail(const Error& error) override;
    Retry again() const override;
};

} // namespace rarebit::ui
