#include "core/report/integrity.h"

#include "core/base/translatable.h"
#include "core/extract/test_entries.h"

#include <algorithm>

namespace rarebit {
namespace {

IntegrityReport::Outcome outcomeOf(const IntegrityReport& integrity) {
    using Outcome = IntegrityReport::Outcome;
    const bool unchecked =
        std::ranges::find(integrity.report.verdicts, Verdict::NoChecksum) != integrity.report.verdicts.end();
    Outcome outcome = unchecked ? Outcome::Unverifiable : Outcome::Intact;
    for (const Error& problem : integrity.allProblems()) {
        switch (categoryOf(problem.kind)) {
        case Category::Notice: break;
        case Category::Damage: return Outcome::Damaged;
        case Category::MissingVolume: outcome = std::max(outcome, Outcome::Incomplete); break;
        case Category::Password: outcome = std::max(outcome, Outcome::WrongPassword); break;
        default: outcome = std::max(outcome, Outcome::NotFullyTested); break;
        }
    }
    return outcome;
}

} // namespace

const Error* IntegrityReport::problemOf(EntryId id) const {
    const auto found = std::ranges::lower_bound(report.problems, id, {}, [](const Error& problem) {
        return problem.entry.value_or(JobControl::noEntry);
    });
    return found != report.problems.end() && found->entry == id ? &*found : nullptr;
}

std::vector<Error> IntegrityReport::allProblems() const {
    std::vector<Error> problems;
    std::ranges::copy_if(report.problems, std::back_inserter(problems),
                         [](const Error& problem) { return problem.entry.has_value(); });
    problems.insert(problems.end(), archiveProblems.begin(), archiveProblems.end());
    return problems;
}

IntegrityReport checkIntegrity(const Selection& selection, Job& job) {
    IntegrityReport integrity;
    integrity.archive = selection.tree->sharedArchive();
    integrity.report = testEntries(selection, job);
    const Report& report = integrity.report;
    std::vector<Error>& problems = integrity.archiveProblems = integrity.archive->info().problems;
    std::ranges::copy_if(report.problems, std::back_inserter(problems),
                         [](const Error& problem) { return !problem.entry; });
    try {
        if (selection.roots == std::vector{EntryTree::root} && !report.wasCancelled())
            integrity.recovery = assessRecovery(*integrity.archive, report, job.control);
        problems.insert(problems.end(), integrity.recovery.problems.begin(),
                        integrity.recovery.problems.end());
    } catch (...) {
        problems.push_back(currentError());
    }
    for (EntryId id = 0; id < report.verdicts.size(); ++id) {
        if (report.verdicts[id] != Verdict::NotTested)
            integrity.tested.push_back(id);
        if (report.verdicts[id] > Verdict::NoChecksum)
            integrity.failed.push_back(id);
    }
    integrity.outcome = outcomeOf(integrity);
    return integrity;
}

const char* outcomeCode(IntegrityReport::Outcome outcome) {
    return std::array{"intact", "unverifiable", "not_fully_tested", "wrong_password", "incomplete", "damaged"}
        .at(static_cast<size_t>(outcome));
}

const char* outcomeLabel(IntegrityReport::Outcome outcome) {
    return std::array{RAREBIT_TEXT("Core", "Everything tested is intact."),
                      RAREBIT_TEXT("Core", "No damage was found, but some files have no checksum."),
                      RAREBIT_TEXT("Core", "Not everything could be tested."),
                      RAREBIT_TEXT("Core", "Some files could not be tested without the right password."),
                      RAREBIT_TEXT("Core", "The archive is incomplete."),
                      RAREBIT_TEXT("Core", "The archive is damaged.")}
        .at(static_cast<size_t>(outcome));
}

const char* recoveryLabel(const RecoveryState& recovery) {
    if (!recovery.isPresent())
        return RAREBIT_TEXT("Core", "There is no recovery data.");
    if (recovery.enough)
        return *recovery.enough
                   ? RAREBIT_TEXT("Core", "The recovery data is enough to repair it.")
                   : RAREBIT_TEXT("Core", "The recovery data is not enough to repair all of it.");
    return recovery.intact ? RAREBIT_TEXT("Core", "Recovery data is present and intact.")
                           : RAREBIT_TEXT("Core", "Recovery data is present, but damaged.");
}

const char* verdictCode(Verdict verdict) {
    return std::array{"not_tested",   "intact",         "no_checksum",    "checksum_mismatch",
                      "damaged_data", "wrong_password", "missing_volume", "unreadable"}
        .at(static_cast<size_t>(verdict));
}

const char* verdictLabel(Verdict verdict) {
    return std::array{RAREBIT_TEXT("Core", "Not tested"),         RAREBIT_TEXT("Core", "Intact"),
                      RAREBIT_TEXT("Core", "No checksum stored"), RAREBIT_TEXT("Core", "Checksum mismatch"),
                      RAREBIT_TEXT("Core", "Damaged data"),       RAREBIT_TEXT("Core", "Wrong password"),
                      RAREBIT_TEXT("Core", "Missing volume"),     RAREBIT_TEXT("Core", "Not tested")}
        .at(static_cast<size_t>(verdict));
}

} // namespace rarebit
