#pragma once

#include "ui/tasks/extraction_outcome.h"
#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Moves an extracted archive to the trash, if the disk proves that nothing is lost by it. It ends with the
/// extraction's outcome, and adds what became of the archive.
class TrashTask final : public Task {
public:
    /// `extraction` is null if it has failed.
    TrashTask(const std::shared_ptr<ArchiveDocument>& document, std::shared_ptr<const Extraction> extraction,
              TaskOutcome outcome);

private:
    void begin() override { act(); }
    void act() override;
    void fail(const Error& error) override;

    std::shared_ptr<const Extraction> m_extraction;
    TaskOutcome m_outcome;
};

} // namespace rarebit::ui
