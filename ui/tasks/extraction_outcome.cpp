#include "ui/tasks/extraction_outcome.h"

#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

struct FileCounts {
    size_t selected = 0;
    size_t written = 0;
};

FileCounts countFiles(const Report& report, const Selection& selection) {
    const EntryTree& tree = *selection.tree;
    FileCounts counts;
    const std::vector<bool> covered = selection.coveredNodes();
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (!covered[node] || tree.node(node).folder)
            continue;
        const EntryId id = tree.node(node).entry;
        ++counts.selected;
        counts.written += isSound(report.verdicts[id]) ? 1U : 0U;
    }
    return counts;
}

QString sentenceFor(const FileCounts& counts, bool mayLackEntries) {
    const auto selected = static_cast<int>(counts.selected);
    if (counts.written == 0)
        return Tr::tr("No file was extracted");
    if (counts.written < counts.selected)
        return Tr::tr("%1 of %Ln file(s) were extracted", nullptr, selected).arg(countText(counts.written));
    return mayLackEntries ? Tr::tr("%Ln file(s) were extracted, but there may be more", nullptr, selected)
                          : Tr::tr("%Ln file(s) were extracted", nullptr, selected);
}

} // namespace

TaskOutcome outcomeOf(const Extraction& extraction, const Selection& selection) {
    const Report& report = extraction.report;
    const Reading& reading = *extraction.reading;
    TaskOutcome outcome{.telling = TaskOutcome::Telling::Notice, .items = report.topItems};
    // Who asked for everything must learn that the archive itself is not all there.
    if (selection.roots == std::vector{EntryTree::root})
        outcome.problems = reading.archive().info().problems;
    const bool mayLackEntries = std::ranges::any_of(outcome.problems, [](const Error& problem) {
        return isFailure(problem) && problem.kind != ErrorKind::DamagedComment;
    });
    outcome.problems.insert(outcome.problems.end(), report.problems.begin(), report.problems.end());
    blameChange(outcome.problems, reading);

    const std::string place = outcome.items.size() == 1 ? outcome.items.front() : report.folder;
    if (outcome.problems.empty()) {
        outcome.sentence = outcome.items.empty() ? Tr::tr("There was nothing to extract.")
                                                 : Tr::tr("Extracted to %1").arg(shown(place));
        return outcome;
    }
    outcome.sentence = sentenceFor(countFiles(report, selection), mayLackEntries);
    if (!outcome.items.empty())
        outcome.explanation = Tr::tr("Destination: %1").arg(shown(place));
    // Skipping what exists is what the user chose, and the window has told of renamed volumes.
    const bool isAsExpected = std::ranges::all_of(outcome.problems, [](const Error& problem) {
        return problem.kind == ErrorKind::SkippedExisting || problem.kind == ErrorKind::VolumeUnderOtherName;
    });
    if (outcome.wasCancelled()) {
        outcome.sentence = describe({.kind = ErrorKind::Cancelled}) + ' ' + outcome.sentence;
        outcome.telling = outcome.items.empty() ? outcome.telling : TaskOutcome::Telling::OutOfSight;
    } else if (!isAsExpected) {
        outcome.telling = TaskOutcome::Telling::Dialog;
    }
    return outcome;
}

} // namespace rarebit::ui
