#pragma once

#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Tests the whole archive and its recovery data.
class TestTask final : public Task {
public:
    explicit TestTask(const std::shared_ptr<ArchiveDocument>& document);

private:
    void act() override;
    Retry again() const override;
};

} // namespace rarebit::ui
