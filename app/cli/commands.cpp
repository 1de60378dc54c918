#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/mounting.h"
#include "app/common/confinement.h"
#include "app/common/terminal.h"
#include "confine/destination.h"
#include "core/archive/entry_reader.h"
#include "core/archive/runs.h"
#include "core/archive/volumes/piped_input.h"
#include "core/archive/watched_set.h"
#include "core/base/file_use.h"
#include "core/base/scratch_file.h"
#include "core/crypto/password_spelling.h"
#include "core/repair/repair.h"
#include "core/report/exit_status.h"
#include "core/report/integrity_export.h"
#include "core/report/listing.h"
#include "core/report/properties.h"
#include "core/report/search_results.h"
#include "core/text/glob.h"
#include "core/text/utf8.h"
#include "mount/mount.h"

namespace rarebit::cli {
namespace {

std::string describeProtections() {
    const std::optional<Error> noMount = mount::obstacleToMounting();
    return std::string("Landlock: ") +
           (confine::canLimitFiles()
                ? "available. Nothing can be written outside the destination."
                : "not available. It needs Linux 5.19 or later, with Landlock turned on.") +
           "\nseccomp:  " +
           (confine::canFilterCalls()
                ? "available. No program can be started, no socket opened and no process traced."
                : "not available.") +
           "\nFUSE:     " +
           (noMount ? "not available. " + Wording().describe(*noMount)
                    : "available. Archives can be mounted.") +
           '\n';
}

class Invocation {
public:
    Invocation(const Arguments& arguments, JobControl& control)
        : m_arguments(arguments),
          m_console(control, arguments.passwords.empty() && arguments.passwordFiles.empty()),
          m_job(control, m_console) {
        m_job.threads = arguments.threads.value_or(m_job.threads);
        m_job.memoryLimit = arguments.memoryLimit.value_or(m_job.memoryLimit);
        m_options.encoding = arguments.encoding;
    }

    int run() {
        try {
            reserveRoomForPipe(m_arguments.archive);
            if (m_arguments.command == Command::Cat || m_arguments.command == Command::Mount)
                ScratchFile::reserve();
            if (m_arguments.command == Command::Search)
                reserveRoomForSearch();
            if (m_arguments.command == Command::Mount)
                mount();
            else
                runConfined();
        } catch (...) {
            m_problems.push_back(currentError());
        }
        printProblems();
        if (!m_summary.empty() && !m_arguments.quiet && !m_job.control.isCancelled())
            m_output.write(asBytes(m_summary + '\n'));
        return exitStatusOf(worstOf(m_problems));
    }

private:
    void runConfined() {
        const bool writes = m_arguments.command == Command::Extract || m_arguments.command == Command::Repair;
        const Confinement confinement(
            writes ? std::optional(m_arguments.extraction.destination) : std::nullopt,
            m_arguments.extraction.restoreOwners ? confine::LocalSockets::Allowed
                                                 : confine::LocalSockets::Forbidden);
        takeInput();
        if (m_arguments.command == Command::Repair)
            repair();
        else
            runOnArchive();
        if (m_problems.empty())
            confinement.keepDestination();
    }

    void takeInput() {
        collectPasswords();
        m_options.storage = drainIfPiped(m_options.storage, m_arguments.archive, m_job.control);
        if (m_arguments.archiveIsInput())
            takeInputFromTerminal();
    }

    void collectPasswords() {
        for (const Secret& password : m_arguments.passwords)
            m_options.keyring->add(password);
        for (const std::string& path : m_arguments.passwordFiles) {
            for (const Secret& password : parsePasswordList(readSecretFile(path, m_job.control)))
                m_options.keyring->add(password);
        }
    }

    bool isLikelyWanted(std::string_view path) const {
        const ExtractOptions& extraction = m_arguments.extraction;
        const auto selects = [&](const std::string& pattern) {
            return path.starts_with(pattern) || globMatches(pattern, path);
        };
        const bool maySkip =
            m_arguments.command == Command::Extract &&
            (extraction.conflictRule == ConflictRule::Ask || extraction.conflictRule == ConflictRule::Skip);
        return (m_arguments.patterns.empty() || std::ranges::any_of(m_arguments.patterns, selects)) &&
               !(maySkip && seemsExtracted(path, extraction.destination));
    }

    void open() {
        m_use.emplace(realPathOf(m_arguments.archive), this);
        const Command command = m_arguments.command;
        const bool onlyShows =
            (command == Command::List || command == Command::Comment) && m_arguments.patterns.empty();
        m_options.quickOpen = onlyShows && m_arguments.usesQuickOpen ? QuickOpen::Trust : QuickOpen::Check;
        if (command == Command::Test || command == Command::Extract || command == Command::Search)
            m_options.isAboutToBeRead = [this](std::string_view path) { return isLikelyWanted(path); };
        const Console::ProgressBar bar(m_console, m_options.isAboutToBeRead && !m_arguments.quiet);
        m_archive = openArchive(m_arguments.archive, m_options, m_job);
        if (m_arguments.command != Command::Test)
            addProblems(m_archive->info().problems);
    }

    void runOnArchive() {
        open();
        switch (m_arguments.command) {
        case Command::List:
            (m_arguments.json ? writeListingJson : writeListingText)(*m_archive, listedEntries(), m_output);
            break;
        case Command::Info:
            (m_arguments.json ? writePropertiesJson : writePropertiesText)(*m_archive, m_output);
            break;
        case Command::Comment: printComment(); break;
        case Command::Test: test(); break;
        case Command::Extract: extract(); break;
        case Command::Search: search(); break;
        default: cat(); break;
        }
    }

    void addProblems(const std::vector<Error>& problems) {
        m_problems.insert(m_problems.end(), problems.begin(), problems.end());
    }

    Selection select() {
        Selection selection{std::make_shared<EntryTree>(m_archive, m_job.control)};
        if (!m_arguments.patterns.empty())
            selection.roots.clear();
        const auto matchesOfEach = matchPatterns(*selection.tree, m_arguments.patterns, m_job.control);
        for (size_t index = 0; index < matchesOfEach.size(); ++index) {
            const std::vector<NodeId>& matches = matchesOfEach[index];
            if (matches.empty())
                m_problems.push_back({.kind = ErrorKind::NoMatch, .text = m_arguments.patterns[index]});
            selection.roots.insert(selection.roots.end(), matches.begin(), matches.end());
        }
        return selection;
    }

    std::vector<bool> listedEntries() {
        std::vector<bool> listed(m_archive->size(), m_arguments.patterns.empty());
        if (m_arguments.patterns.empty())
            return listed;
        const Selection selection = select();
        const std::vector<bool> covered = selection.coveredNodes();
        for (NodeId node = 1; node < covered.size(); ++node) {
            if (covered[node] && !selection.tree->node(node).implied)
                listed[selection.tree->node(node).entry] = true;
        }
        return listed;
    }

    void printComment() {
        std::string comment = m_archive->comment();
        if (isTerminal(Stream::Output) && !comment.empty())
            comment = visibleText(comment, Layout::KeepLines) + (comment.ends_with('\n') ? "" : "\n");
        m_output.write(asBytes(comment));
    }

    template <typename Work> auto withProgress(Work work) {
        const Console::ProgressBar bar(m_console, !m_arguments.quiet);
        return work();
    }

    void test() {
        const Selection selection = select();
        const IntegrityReport integrity = withProgress([&] { return checkIntegrity(selection, m_job); });
        addProblems(integrity.allProblems());
        if (m_arguments.json)
            writeIntegrityJson(integrity, m_output);
        else if (!selection.roots.empty())
            m_summary =
                std::to_string(integrity.tested.size()) + " tested, " +
                std::to_string(integrity.failed.size()) + " failed. " + outcomeLabel(integrity.outcome) +
                (integrity.recovery.isPresent() ? std::string(" ") + recoveryLabel(integrity.recovery) : "");
    }

    void extract() {
        const Selection selection = select();
        if (!selection.roots.empty())
            addProblems(withProgress([&] {
                            return extractEntries(selection, m_arguments.extraction, m_job);
                        }).problems);
    }

    void search() {
        const Selection selection = select();
        const TextQuery query{m_arguments.searchedText, m_arguments.matchCase, m_arguments.encoding,
                              m_arguments.json};
        std::vector<EntryHit> hits;
        addProblems(withProgress([&] {
                        return searchEntries(selection, query, m_job,
                                             [&](EntryHit hit) { hits.push_back(std::move(hit)); });
                    }).problems);
        std::ranges::stable_sort(hits, {}, &EntryHit::entry);
        if (hits.empty() && !selection.roots.empty() && !m_job.control.isCancelled())
            m_problems.push_back({.kind = ErrorKind::TextNotFound, .text = query.text});
        if (m_arguments.json)
            writeHitsJson(*m_archive, hits, m_problems, m_output);
        else
            writeHitsText(*m_archive, hits, m_output);
    }

    /// In the order of the command line.
    void cat() {
        const std::vector<EntryId> files = select().filesInOrder();
        for (const EntryId id : files)
            m_job.control.addWork(workOf(m_archive->entry(id)));

        const Console::ProgressBar bar(m_console, !m_arguments.quiet && !isTerminal(Stream::Output));
        EntryReader reader(m_archive, m_job);
        reader.useHelpers();
        reader.expect(files);
        ReportBuilder report(*m_archive);

        for (const EntryId id : files) {
            const Entry& entry = m_archive->entry(id);
            if (entry.isSymbolicLink() && !entry.targetIsData) {
                m_output.write(asBytes(m_archive->linkTarget(id)));
                continue;
            }
            const std::optional<Error> error = reader.read(id, m_output);
            report.setResult(id, error);
            if (error && error->kind == ErrorKind::WriteFailed)
                break;
        }
        addProblems(report.finish().problems);
    }

    /// Mounting takes fusermount3, and so an unconfined thread. That one reads nothing until it has mounted.
    void mount() {
        std::optional<Background> background;
        if (!m_arguments.foreground)
            background.emplace();
        const auto served = confine::runWritingBelow({}, [this] {
            const Confinement confinement;
            const auto held = std::make_shared<HeldFiles>();
            m_options.storage = held;
            takeInput();
            open();
            return prepareFolder(select(), std::make_shared<WatchedSet>(m_archive, m_options, held), m_job,
                                 [this](const Error& problem) {
                                     m_problems.push_back(problem);
                                     printProblems();
                                 });
        });
        serveFolder(served, m_arguments.extraction.destination, m_arguments.allowOther, m_job, [&] {
            const Confinement confinement;
            printProblems();
            if (background)
                background->detach();
        });
    }

    void repair() {
        const RepairResult result = withProgress([&] {
            return repairArchive(m_arguments.archive, m_arguments.extraction.destination, m_options, m_job);
        });
        addProblems(result.problems);
        if (!result.paths.empty())
            m_summary = "Blocks mended: " + std::to_string(result.mendedBlocks) +
                        ". Volumes rebuilt: " + std::to_string(result.rebuiltVolumes) + ". The copy is " +
                        visibleText(result.paths.front()) + '.';
    }

    /// Those that have not been printed yet.
    void printProblems() {
        const Wording english;
        const bool isSet = m_archive && m_archive->info().volumes.size() > 1;
        std::string text;
        for (const Error& problem :
             std::span(m_problems).subspan(std::exchange(m_printed, m_problems.size()))) {
            const bool isNotice = categoryOf(problem.kind) == Category::Notice;
            if (isNotice && m_arguments.quiet)
                continue;
            text +=
                (isNotice ? "rarebit-cli: warning: " : "rarebit-cli: ") + english.describeWithEntry(problem);
            if (isSet && !problem.file.empty() &&
                std::string_view(messageOf(problem.kind)).find("{file}") == std::string_view::npos)
                text += " (" + visibleText(problem.file) + ')';
            text += '\n';
        }
        writeErrors(text);
    }

    const Arguments& m_arguments;
    Console m_console;
    Job m_job;
    OpenOptions m_options;
    StandardOutput m_output;
    std::optional<FileUse> m_use;
    std::shared_ptr<const Archive> m_archive;
    std::vector<Error> m_problems;
    size_t m_printed = 0;
    std::string m_summary;
};

} // namespace

int runCommand(const Arguments& arguments, JobControl& control) {
    if (arguments.command != Command::Doctor)
        return Invocation(arguments, control).run();
    StandardOutput().write(asBytes(describeProtections()));
    return 0;
}

} // namespace rarebit::cli
