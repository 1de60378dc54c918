#pragma once

#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// The problems that have one cause.
struct ProblemGroup {
    Category category = Category::Notice;
    QString sentence{}; ///< Without offsets and checksums.
    QString names{};    ///< The first few of the entries that it affects.
    std::vector<Remedy> remedies{};
};

/// The gravest come first. Of the possible remedies, each is in the first group that it helps.
std::vector<ProblemGroup> groupProblems(const std::vector<Error>& problems, Remedies possible);

/// With what became of an archive that was to go to the trash.
QString explanationOf(const TaskOutcome& outcome);

QString remedyText(Remedy remedy);
const char* remedyObjectName(Remedy remedy);

/// The problem's whole sentence, with the volume at fault if that does not name it.
QString describeWithVolume(Error problem);

} // namespace rarebit::ui
