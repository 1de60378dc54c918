#include "core/extract/extract.h"

#include "core/archive/volume_names.h"
#include "core/extract/file_writer.h"
#include "core/extract/symlinks.h"

#include <algorithm>

namespace rarebit {
namespace {

bool hasSingleTopItem(const Selection& selection) {
    const EntryTree& tree = *selection.tree;
    std::vector<bool> included = selection.coveredNodes();
    size_t tops = 0;
    for (NodeId id = tree.size() - 1; id > 0; --id) {
        if (included[id]) {
            included[tree.node(id).parent] = true;
            tops += tree.node(id).parent == EntryTree::root ? 1U : 0U;
        }
    }
    return tops == 1;
}

void checkFreeSpace(const OutputPlan& plan, const Outputs& outputs, const Folder& root) {
    const Archive& archive = plan.tree().archive();
    u64 needed = 0;
    std::vector<bool> counted(archive.size());
    for (const Outputs::Use& use : outputs.uses) {
        // What cannot be had whole must not keep the rest from being salvaged.
        const Entry& source = archive.entry(use.source);
        if (!counted[archive.linkedFile(use.entry)] && !gapIn(source, archive.info().volumes))
            needed = saturatingAdd(needed, source.size);
        counted[archive.linkedFile(use.entry)] = true;
    }
    if (const std::optional<u64> available = root.freeSpace(); available && needed > *available)
        fail({.kind = ErrorKind::NotEnoughSpace, .file = root.path(), .number = needed, .limit = *available});
}

std::vector<std::string> extractInto(const Folder& root, const Selection& selection,
                                     const ExtractOptions& options, Job& job, ReportBuilder& report) {
    const OutputPlan plan(selection, options, root, job, report);
    Outputs outputs(plan);
    if (options.checkFreeSpace)
        checkFreeSpace(plan, outputs, root);

    OutputTree tree(plan, root, options, report);
    try {
        readEntries(plan.tree().archive(), outputs.wanted, job, options.keepBroken,
                    [&] { return std::make_unique<FileWriter>(tree, outputs, job.control); });
        tree.makeRemainingFolders(job.control);
        makeSymlinks(tree, outputs.linkTargets, job.control);
    } catch (...) {
        report.addProblem(currentError());
    }
    tree.finishFolders(job.control);
    tree.reportLostDates();
    if (job.control.isCancelled() && !report.wasCancelled())
        report.addProblem({.kind = ErrorKind::Cancelled});
    return tree.takeTopItems();
}

std::vector<std::string> extractIntoNewFolder(const Folder& parent, const Selection& selection,
                                              ExtractOptions options, Job& job, ReportBuilder& report) {
    const NameRules rules = parent.probeNameRules();
    const std::string setName = setNameOf(selection.tree->archive().info().path);
    std::string name = rules.fit(setName, 1, true);
    for (unsigned number = 2; !parent.makeFolder(name); ++number)
        name = rules.fit(setName, number, true);
    options.paths = PathMode::Full;
    try {
        extractInto(parent.openFolder(name), selection, options, job, report);
    } catch (...) {
        report.addProblem(currentError());
    }
    if (report.hasProblems() && parent.remove(name, true))
        return {};
    return {parent.pathOf(name)};
}

} // namespace

Report extractEntries(const Selection& selection, const ExtractOptions& options, Job& job) {
    ReportBuilder builder(selection.tree->archive());
    std::vector<std::string> topItems;
    try {
        const Folder root = Folder::create(options.destination);
        const bool needsFolder = options.paths == PathMode::OneNewItem && !hasSingleTopItem(selection);
        topItems = needsFolder ? extractIntoNewFolder(root, selection, options, job, builder)
                               : extractInto(root, selection, options, job, builder);
    } catch (...) {
        builder.addProblem(currentError());
    }
    Report report = builder.finish();
    std::ranges::sort(topItems);
    report.topItems = std::move(topItems);
    return report;
}

} // namespace rarebit
