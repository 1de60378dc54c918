#include "core/extract/extract.h"

#include "core/extract/earlier_attempt.h"
#include "core/extract/file_writer.h"
#include "core/extract/scheduler.h"
#include "core/extract/symlinks.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

std::optional<NodeId> singleTopItem(const Selection& selection, std::string_view besides = {}) {
    const EntryTree& tree = *selection.tree;
    std::vector<bool> included = selection.coveredNodes();
    std::optional<NodeId> top;
    for (NodeId id = tree.size() - 1; id > 0; --id) {
        if (!included[id])
            continue;
        included[tree.node(id).parent] = true;
        if (tree.node(id).parent == EntryTree::root && tree.name(id) != besides && std::exchange(top, id))
            return std::nullopt;
    }
    return top;
}

NodeId foldedFolderOf(const Selection& selection, const ExtractOptions& options) {
    const std::optional<NodeId> top = options.paths == PathMode::Full && !options.foldedFolder.empty()
                                          ? singleTopItem(selection, "__MACOSX")
                                          : std::nullopt;
    return top && selection.tree->node(*top).folder &&
                   foldCase(selection.tree->name(*top)) == foldCase(options.foldedFolder)
               ? *top
               : EntryTree::root;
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

void readInTurn(EntryReader& reader, const std::vector<bool>& wanted, FileWriter& writer) {
    for (EntryId id = 0; id < wanted.size(); ++id) {
        if (!wanted[id])
            continue;
        EntrySink* sink = nullptr;
        const std::optional<Error> refusal = faultOf([&] { sink = writer.begin(id); });
        writer.end(id, refusal ? refusal : reader.read(id, *sink));
    }
}

std::vector<std::string> extractInto(const Folder& root, const Selection& selection,
                                     const ExtractOptions& options, const PlanPresets& presets, Job& job,
                                     ReportBuilder& report) {
    const OutputPlan plan(selection, options, presets, root, job, report);
    Outputs outputs(plan);
    if (options.checkFreeSpace)
        checkFreeSpace(plan, outputs, root);

    OutputTree tree(plan, root, options, report);
    try {
        if (options.onPlan)
            options.onPlan(plan);
        const auto makeWriter = [&] { return std::make_unique<FileWriter>(tree, outputs, job.control); };
        if (options.reader != nullptr)
            readInTurn(*options.reader, outputs.wanted, *makeWriter());
        else
            readEntries(plan.tree().archive(), outputs.wanted, job, options.keepBroken, makeWriter);
        tree.makeRemainingFolders(job.control);
        makeSymlinks(tree, std::move(outputs.linkTargets), job.control);
    } catch (...) {
        report.addProblem(currentError());
    }
    tree.finishFolders(job.control);
    tree.reportLostDates();
    if (job.control.isCancelled() && !report.wasCancelled())
        report.addProblem({.kind = ErrorKind::Cancelled});
    return tree.takeTopItems();
}

/// Making a folder is the one way to take a name that another extraction cannot take at the same moment.
std::string reserveFolder(const Folder& parent, std::string_view wanted, u32 mode) {
    const NameRules rules = parent.probeNameRules();
    std::string name = rules.fit(wanted, 1, true);
    for (unsigned number = 2; !parent.makeFolder(name, mode); ++number)
        name = rules.fit(wanted, number, true);
    return name;
}

/// The new folder is `top`, or else one that is named after the archive.
std::vector<std::string> extractAsNewFolder(const Folder& parent, std::optional<NodeId> top,
                                            const Selection& selection, ExtractOptions options, Job& job,
                                            ReportBuilder& report) {
    const EntryTree& tree = *selection.tree;
    const Entry* const entry = top ? tree.entry(*top) : nullptr;
    const std::string name =
        reserveFolder(parent, top ? std::string(tree.name(*top)) : tree.archive().info().name(),
                      OutputTree::modeWhileFilling(entry, options));
    try {
        if (top) {
            extractInto(parent, selection, options, {.folderNames = {{*top, name}}, .reservedFolder = top},
                        job, report);
        } else {
            options.paths = PathMode::Full;
            extractInto(parent.openFolder(name), selection, options, {}, job, report);
        }
    } catch (...) {
        report.addProblem(currentError());
    }
    if (report.hasProblems() && parent.remove(name, true))
        return {};
    return {parent.pathOf(name)};
}

Report extractAfter(PlanPresets presets, const Selection& selection, const ExtractOptions& options, Job& job,
                    ReportBuilder& builder) {
    const bool isNewItem = options.paths == PathMode::OneNewItem;
    const std::optional<NodeId> top = isNewItem ? singleTopItem(selection) : std::nullopt;
    const bool isNewFolder = isNewItem && (!top || selection.tree->node(*top).folder);
    presets.foldedFolder = foldedFolderOf(selection, options);
    std::vector<std::string> topItems;
    try {
        const Folder root = Folder::create(options.destination);
        topItems = isNewFolder ? extractAsNewFolder(root, top, selection, options, job, builder)
                               : extractInto(root, selection, options, presets, job, builder);
    } catch (...) {
        builder.addProblem(currentError());
    }
    Report report = builder.finish();
    if (presets.foldedFolder != EntryTree::root && topItems.empty() && report.problems.empty())
        topItems = {options.destination};
    std::ranges::sort(topItems);
    report.folder = isNewFolder && !top && !topItems.empty() ? topItems.front() : options.destination;
    report.newItem = isNewItem && !topItems.empty() ? FileIdentity::ofName(topItems.front()) : std::nullopt;
    report.topItems = std::move(topItems);
    report.isFolded = presets.foldedFolder != EntryTree::root;
    return report;
}

} // namespace

Report extractEntries(const Selection& selection, const ExtractOptions& options, Job& job) {
    ReportBuilder builder(selection.tree->archive(), options.onResult);
    if (options.recordsWrittenItems)
        builder.recordWrittenItems();
    return extractAfter({}, selection, options, job, builder);
}

bool seemsExtracted(std::string_view path, const std::string& destination) {
    return path.find("..") == std::string_view::npos &&
           FileIdentity::ofName((destination.empty() ? "." : destination) + '/' + std::string(path));
}

Report resumeExtraction(const Selection& selection, ExtractOptions options, const EntryTree& earlierTree,
                        const Report& earlier, Job& job) {
    const bool madeNewFolder = earlier.folder != options.destination;
    // Without a folder of its own, a single top item that has got company would spill into the destination.
    if (earlier.topItems.empty() ||
        earlier.isFolded != (foldedFolderOf(selection, options) != EntryTree::root) ||
        (options.paths == PathMode::OneNewItem && !madeNewFolder && !singleTopItem(selection)))
        return extractEntries(selection, options, job);
    ReportBuilder builder(selection.tree->archive());
    if (options.recordsWrittenItems)
        builder.recordWrittenItems();
    const PlanPresets attempt = whatStillStands(earlierTree, earlier, *selection.tree, job.control, builder);
    // Another extraction may have taken the name since the user removed our folder.
    if (options.paths == PathMode::OneNewItem && std::ranges::count(attempt.settled, true) == 0 &&
        FileIdentity::ofName(earlier.topItems.front()) != earlier.newItem)
        return extractEntries(selection, options, job);
    options.destination = earlier.folder;
    if (options.paths == PathMode::OneNewItem) {
        options.paths = PathMode::Full;
        options.conflictRule = ConflictRule::KeepBoth;
    }
    Report report = extractAfter(attempt, selection, options, job, builder);
    std::erase_if(report.problems, [&](const Error& problem) {
        return problem.kind == ErrorKind::Renamed &&
               std::ranges::binary_search(earlier.topItems, earlier.folder + '/' + problem.text);
    });
    std::vector<std::string> items;
    std::ranges::set_union(earlier.topItems, madeNewFolder ? earlier.topItems : report.topItems,
                           std::back_inserter(items));
    std::erase_if(items, [](const std::string& item) { return !FileIdentity::ofName(item); });
    report.topItems = std::move(items);
    report.newItem = earlier.newItem;
    return report;
}

} // namespace rarebit
