#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"
#include "core/repair/assess.h"

namespace rarebit {

/// The answer to "is it intact?", derived from every entry's result and the scan's problems.
struct IntegrityReport {
    enum class Outcome : u8 {
        Intact,
        Unverifiable, ///< Nothing is wrong, but some files have no checksum.
        NotFullyTested,
        WrongPassword,
        Incomplete,
        Damaged,
    };

    std::shared_ptr<const Archive> archive;
    Report report;
    RecoveryState recovery;
    Outcome outcome = Outcome::NotFullyTested;
    std::vector<EntryId> tested;
    std::vector<EntryId> failed;
    std::vector<Error> archiveProblems; ///< Those that belong to no entry.

    const Error* problemOf(EntryId id) const;
    std::vector<Error> allProblems() const;
};

/// Tests the selection and, if that is the whole archive, its recovery data.
IntegrityReport checkIntegrity(const Selection& selection, Job& job);

const char* outcomeCode(IntegrityReport::Outcome outcome);
/// These are English, and translatable.
const char* outcomeLabel(IntegrityReport::Outcome outcome);
const char* recoveryLabel(const RecoveryState& recovery);
const char* verdictCode(Verdict verdict);
const char* verdictLabel(Verdict verdict);

} // namespace rarebit
