#include "core/extract/report.h"

#include "core/archive/reading/password_policy.h"

#include <algorithm>

namespace rarebit {
namespace {

Verdict verdictFor(const Error& error) {
    switch (categoryOf(error.kind)) {
    case Category::Damage:
        return error.kind == ErrorKind::ChecksumMismatch ? Verdict::ChecksumMismatch : Verdict::DamagedData;
    case Category::Password: return Verdict::WrongPassword;
    case Category::MissingVolume: return Verdict::MissingVolume;
    default: return Verdict::Unreadable;
    }
}

} // namespace

bool Report::wasCancelled() const {
    return worstOf(problems) == Category::Cancelled;
}

std::optional<Category> worstOf(std::span<const Error> problems) {
    std::optional<Category> worst;
    for (const Error& problem : problems)
        worst = graverOf(worst, categoryOf(problem.kind));
    return worst;
}

ReportBuilder::ReportBuilder(const Archive& archive, ResultHandler onResult)
    : m_archive(archive), m_onResult(std::move(onResult)) {
    m_report.verdicts.resize(archive.size());
}

void ReportBuilder::setResult(EntryId id, const std::optional<Error>& error) {
    const Entry& holder = m_archive.entry(m_archive.holderOf(id));
    const bool unchecked = holder.hasContents() && holder.checksumKind == ChecksumKind::None &&
                           (holder.size != 0 || !holder.sizeKnown);
    m_report.verdicts[id] = unchecked ? Verdict::NoChecksum : Verdict::Intact;
    if (error) {
        m_report.verdicts[id] = verdictFor(*error);
        addProblem(id, *error);
    }
    if (m_onResult)
        m_onResult(id, error);
}

void ReportBuilder::addProblem(EntryId id, Error problem) {
    problem.entry = id;
    if (problem.entryPath.empty())
        problem.entryPath = m_archive.path(id);
    addProblem(std::move(problem));
}

void ReportBuilder::addProblem(Error problem) {
    const std::lock_guard lock(m_mutex);
    m_report.problems.push_back(std::move(problem));
}

bool ReportBuilder::hasProblems() const {
    const std::lock_guard lock(m_mutex);
    return !m_report.problems.empty();
}

bool ReportBuilder::wasCancelled() const {
    const std::lock_guard lock(m_mutex);
    return m_report.wasCancelled();
}

Report ReportBuilder::finish() {
    std::ranges::stable_sort(m_report.problems, {}, [](const Error& problem) {
        return problem.entry.value_or(JobControl::noEntry);
    });
    // Decided only now, so that it does not depend on which thread came first.
    for (Error& problem : m_report.problems) {
        if (problem.kind == ErrorKind::PasswordOrDamage && problem.entry) {
            settleDoubt(problem, m_archive, *problem.entry);
            m_report.verdicts[*problem.entry] = verdictFor(problem);
        }
    }
    return std::move(m_report);
}

} // namespace rarebit
