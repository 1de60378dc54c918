#pragma once

#include "ui/jobs/extract_request.h"
#include "ui/tasks/extraction_outcome.h"
#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Extracts to a folder of the user's. If that takes no files, it asks for another.
class ExtractTask final : public Task {
public:
    ExtractTask(const std::shared_ptr<ArchiveDocument>& document, Selection selection,
                ExtractRequest request);

    bool repeats(const Task& other) const override;
    std::unique_ptr<Task> lastStepAfter(const TaskOutcome& outcome) const override;

private:
    void act() override;
    void checkDestination();
    void askForOtherFolder(const std::optional<Error>& obstacle, const QString& explanation,
                           const std::string& suggestion);
    std::string claimFolder();
    void extract();
    Retry again() const override;

    ExtractRequest m_request;
    std::string m_folder;                        ///< The destination in fact, without the subfolder.
    std::shared_ptr<const Extraction> m_attempt; ///< The one to carry on.
};

} // namespace rarebit::ui
