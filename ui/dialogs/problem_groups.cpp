#include "ui/dialogs/problem_groups.h"

#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

constexpr int namedEntries = 3;

/// One kind stands for all that mean the same to a person.
ErrorKind causeOf(const Error& problem) {
    switch (problem.kind) {
    case ErrorKind::DamagedHeader:
    case ErrorKind::TooManyDamagedHeaders: return ErrorKind::DamagedHeader;
    case ErrorKind::Truncated:
    case ErrorKind::DamageOrPassword: return problem.kind;
    default:
        return categoryOf(problem.kind) == Category::Damage && problem.entry ? ErrorKind::ChecksumMismatch
                                                                             : problem.kind;
    }
}

struct Tally {
    const Error* first = nullptr;
    int entries = 0;
    QStringList names;
    std::set<std::string_view> volumes;
};

QString sentenceOf(ErrorKind cause, const Tally& tally) {
    const QString file = shown(fileNameOf(tally.first->file));
    const int count = tally.entries;
    if (cause == ErrorKind::MissingVolume && tally.volumes.size() > 1)
        return Tr::tr("%Ln volume(s) are missing, among them %1.", nullptr,
                      static_cast<int>(tally.volumes.size()))
            .arg(file);
    if (cause == ErrorKind::Renamed && count > 1)
        return Tr::tr("%Ln item(s) were saved under another name.", nullptr, count);
    switch (cause) {
    case ErrorKind::ChecksumMismatch: return Tr::tr("%Ln file(s) are damaged.", nullptr, count);
    case ErrorKind::DamagedHeader:
        return Tr::tr("%1 is damaged. Some files may be missing from its list.").arg(file);
    case ErrorKind::Truncated:
        return Tr::tr("%1 is cut short. Its download may not have finished.").arg(file);
    case ErrorKind::FileChanged:
        return describeWithVolume({.kind = cause, .file = std::string(fileNameOf(tally.first->file))}) + ' ' +
               Tr::tr("Its download may not have finished.");
    case ErrorKind::SkippedExisting:
        return Tr::tr("%Ln file(s) were skipped, as they exist.", nullptr, count);
    case ErrorKind::UnsafeLink:
        return Tr::tr("%Ln link(s) were skipped, as they may lead outside the destination.", nullptr, count);
    case ErrorKind::KeptBroken:
        return Tr::tr("%Ln damaged file(s) were kept as far as they could be read.", nullptr, count);
    default:
        return categoryOf(cause) == Category::Password ? describe(*tally.first)
                                                       : describeWithVolume(*tally.first);
    }
}

std::vector<Remedy> remediesFor(ErrorKind cause, bool affectsEntries) {
    using enum Remedy;
    if (cause == ErrorKind::RecoveryVolume)
        return {Repair};
    if (cause == ErrorKind::EmptyFile || cause == ErrorKind::AllZeros)
        return {TryAgain};
    std::vector<Remedy> remedies;
    switch (categoryOf(cause)) {
    case Category::Damage: remedies = {Repair}; break;
    case Category::MissingVolume: remedies = {Locate, Repair}; break;
    case Category::Password: return {OtherPassword};
    case Category::Create:
    case Category::Write: return {OtherFolder, TryAgain};
    case Category::Memory:
    case Category::Read:
    case Category::Open: return {TryAgain};
    default: return {};
    }
    if (cause == ErrorKind::Truncated)
        remedies.insert(remedies.begin(), TryAgain);
    if (affectsEntries)
        remedies.push_back(KeepDamaged);
    return remedies;
}

} // namespace

std::vector<ProblemGroup> groupProblems(const std::vector<Error>& problems, Remedies possible) {
    std::map<std::pair<int, ErrorKind>, Tally, std::greater<>> tallies;
    for (const Error& problem : problems) {
        Tally& tally = tallies[{traitsOf(problem).gravity, causeOf(problem)}];
        tally.first = tally.first != nullptr ? tally.first : &problem;
        if (problem.kind == ErrorKind::MissingVolume)
            tally.volumes.insert(problem.file);
        if (!problem.entryPath.empty() && ++tally.entries <= namedEntries)
            tally.names << shown(problem.entryPath);
    }
    std::vector<ProblemGroup> groups;
    for (const auto& [key, tally] : tallies) {
        const ErrorKind cause = key.second;
        const Category category = categoryOf(cause);
        if (category == Category::Cancelled)
            continue;
        ProblemGroup group{category, sentenceOf(cause, tally), tally.names.join(", ")};
        if (tally.entries > namedEntries)
            group.names = Tr::tr("%1 and %Ln more", nullptr, tally.entries - namedEntries).arg(group.names);
        for (const Remedy remedy : remediesFor(cause, tally.entries > 0)) {
            if (possible.erase(remedy) != 0)
                group.remedies.push_back(remedy);
        }
        groups.push_back(std::move(group));
    }
    return groups;
}

QString explanationOf(const TaskOutcome& outcome) {
    QStringList lines{outcome.explanation};
    if (outcome.wasTrashed)
        lines << Tr::tr("The archive was moved to the trash.");
    else if (outcome.whyKept)
        lines << Tr::tr("The archive was not moved to the trash.") + ' ' +
                     describeWithVolume(*outcome.whyKept);
    lines.removeAll(QString());
    return lines.join('\n');
}

QString remedyText(Remedy remedy) {
    return std::array{Tr::tr("&Locate…"),
                      Tr::tr("&Repair…"),
                      Tr::tr("&Keep the Damaged Files"),
                      Tr::tr("Try Another &Password…"),
                      Tr::tr("Choose &Another Folder…"),
                      Tr::tr("&Try Again")}
        .at(static_cast<size_t>(remedy));
}

const char* remedyObjectName(Remedy remedy) {
    return std::array{"locate", "repair", "keepDamaged", "otherPassword", "otherFolder", "tryAgain"}.at(
        static_cast<size_t>(remedy));
}

QString describeWithVolume(Error problem) {
    // Volumes are known by their names; a place on disk is not.
    if (traitsOf(problem).concernsTheData || !isFailure(problem))
        problem.file = std::string(fileNameOf(problem.file));
    const bool namesFile = std::string_view(messageOf(problem.kind)).find("{file}") != std::string_view::npos;
    return describe(problem) + (namesFile || problem.file.empty() ? "" : " (" + shown(problem.file) + ')');
}

} // namespace rarebit::ui
