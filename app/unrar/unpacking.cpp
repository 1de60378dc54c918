#include "app/unrar/unpacking.h"

#include "app/common/terminal.h"
#include "app/unrar/complaints.h"
#include "app/unrar/results_in_order.h"
#include "core/archive/runs.h"
#include "core/extract/output_plan.h"
#include "core/extract/test_entries.h"

#include <condition_variable>
#include <filesystem>

namespace rarebit::unrar {
namespace {

/// Keeps the percentage moving within a long entry.
std::jthread startTicking(Transcript& transcript) {
    return std::jthread([&transcript](const std::stop_token& stop) {
        std::mutex mutex;
        std::condition_variable_any sleeper;
        std::unique_lock lock(mutex);
        while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(200),
                                 [&] { return stop.stop_requested(); }))
            transcript.showProgress();
    });
}

std::vector<EntryId> entriesOf(const EntryTree& tree) {
    std::vector<EntryId> ids;
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (!tree.node(node).implied)
            ids.push_back(tree.node(node).entry);
    }
    std::ranges::sort(ids);
    return ids;
}

/// The entries that an extraction would ask about because their names are taken, in archive order.
std::vector<EntryId> conflictsOf(const Selection& selection, ExtractOptions options, JobControl& control) {
    struct Recorder final : Questions {
        ConflictAnswer askAboutConflict(const Conflict& conflict) override {
            entries.push_back(conflict.entry);
            return {};
        }
        std::vector<EntryId> entries;
    } recorder;
    Job job(control, recorder);
    ReportBuilder unread(selection.tree->archive());
    options.conflictRule = ConflictRule::Ask;
    // The extraction will meet the same fault, and name it.
    faultOf([&] {
        const OutputPlan plan(selection, options, {}, Folder::create(options.destination), job, unread);
    });
    std::ranges::sort(recorder.entries);
    return recorder.entries;
}

size_t numberOfVolume(const Archive& archive, const std::string& path) {
    const std::vector<Volume>& volumes = archive.info().volumes;
    const auto found = std::ranges::find(volumes, path, &Volume::path);
    return found != volumes.end() ? static_cast<size_t>(found - volumes.begin()) : 0;
}

} // namespace

Unpacking::Unpacking(Request& request, Prompts& prompts, Output& output, Tally& tally, Job& job)
    : m_request(request),
      m_prompts(prompts),
      m_output(output),
      m_tally(tally),
      m_job(job),
      m_transcript(request, output, tally, job.control),
      m_extraction(request.extraction) {
    m_extraction.ownFolders = &m_madeFolders;
}

std::vector<std::string> Unpacking::run(const std::string& path, const OpenOptions& options) {
    try {
        open(path, options);
    } catch (const Failure& failure) {
        complainOfOpening(m_output, failure.error(), path, false);
        // Only a password that is certainly wrong counts as a try.
        m_tally.tried +=
            failure.category() == Category::Password && containerOf(path) == Container::Rar5 ? 1 : 0;
        m_tally.errors += m_output.status() == Status::Success ? 0 : 1;
        return {};
    }
    std::string destination = m_request.destination;
    if (m_request.addsArchiveName) {
        // "...rar" must not lead to the parent.
        const std::string stem = std::filesystem::path(path).stem();
        destination +=
            (stem.find_first_not_of('.') == std::string::npos ? std::string(fileNameOf(path)) : stem) + '/';
    }
    m_extraction.destination = destination.empty() ? "." : destination;
    m_transcript.begin(m_archive, m_firstVolume, destination);
    if (m_pausedSet)
        goThrough(*m_pausedSet);
    else
        goThrough(m_archive, firstEntryFrom(m_firstVolume), firstEntryFrom(endOfVolumes()), Part::All);
    if (!m_stopped)
        m_transcript.finish(endOfVolumes(),
                            !m_request.masks.areAllFilesOf(*m_archive, firstEntryFrom(endOfVolumes())));

    std::vector<std::string> paths;
    for (const Volume& volume : m_archive->info().volumes) {
        if (volume.state == Volume::State::Present)
            paths.push_back(volume.path);
    }
    return paths;
}

void Unpacking::open(const std::string& path, const OpenOptions& options) {
    if (m_request.pausesAtVolumes) {
        m_pausedSet.emplace(path, options, m_job, m_transcript,
                            [this](const std::string& next, bool isFirstTry) {
                                return m_request.quiet.everything ? isFirstTry : m_prompts.askToInsert(next);
                            });
        m_archive = m_pausedSet->latest();
        m_extraction.otherArchives = {path}; // For the volumes that are still to come.
    } else {
        m_archive = openArchive(path, options, m_job);
    }
    if (m_archive->info().volumes.front().state != Volume::State::Present)
        m_firstVolume = numberOfVolume(*m_archive, path);
    else if (m_archive->info().volumes.front().path != path && m_archive->info().volumes.size() > 1)
        m_transcript.announce(path);
}

/// Callers take a missing volume for the end.
size_t Unpacking::endOfVolumes() const {
    const std::vector<Volume>& volumes = m_archive->info().volumes;
    size_t end = m_firstVolume;
    while (end < volumes.size() && volumes[end].state == Volume::State::Present)
        ++end;
    return end;
}

EntryId Unpacking::firstEntryFrom(size_t volume) const {
    EntryId id = 0;
    while (id < m_archive->size() && m_archive->entry(id).volume < volume)
        ++id;
    return id;
}

/// Folders get their times, and symlinks are made, when no file is still to come.
void Unpacking::goThrough(GrowingArchive& set) {
    const bool extracts = m_request.verb == Verb::Extract;
    for (EntryId done = 0; !m_stopped;) {
        if (const std::shared_ptr<const Archive> scan = set.latest(); done < scan->size())
            goThrough(scan, std::exchange(done, scan->size()), scan->size(),
                      extracts ? Part::Files : Part::All);
        else if (m_request.masks.areAllFilesOf(*scan, done) || !set.grow(m_job.control))
            break;
    }
    m_archive = set.latest();
    if (extracts && !m_stopped)
        goThrough(m_archive, 0, m_archive->size(), Part::FoldersAndLinks);
}

void Unpacking::goThrough(const std::shared_ptr<const Archive>& archive, EntryId first, EntryId end,
                          Part part) {
    m_request.preferLiterals(*archive);
    const auto select = [&](EntryId from, EntryId to) {
        const auto choose = [&](EntryId id) {
            const bool isFile = archive->entry(id).yieldsFile();
            return part == Part::All || isFile == (part == Part::Files) ? m_request.choose(*archive, id)
                                                                        : std::nullopt;
        };
        return Selection{std::make_shared<EntryTree>(archive, from, to, choose, m_job.control)};
    };
    const Selection all = select(first, end);
    const std::vector<EntryId> ids = entriesOf(*all.tree);
    u64 work = 0;
    for (const EntryId id : ids)
        work = saturatingAdd(work, workOf(archive->entry(id)));
    m_transcript.expectWork(work);
    const std::jthread ticker = work > 32 * MiB && !m_pausedSet ? startTicking(m_transcript) : std::jthread();

    const bool asksAboutConflicts =
        m_request.verb == Verb::Extract && m_prompts.asksAboutConflicts() && !ids.empty();
    const std::vector<EntryId> conflicts =
        asksAboutConflicts ? conflictsOf(all, m_extraction, m_job.control) : std::vector<EntryId>();
    const auto needsPassword = [&](EntryId id) {
        return m_prompts.asksAtEncryptedEntries() && archive->entry(id).isEncrypted() &&
               archive->entry(id).hasContents();
    };
    const auto needsPrompt = [&](EntryId id) {
        return needsPassword(id) ||
               (m_prompts.asksAboutConflicts() && std::ranges::binary_search(conflicts, id));
    };
    for (auto start = ids.begin(); start != ids.end() && !m_stopped;) {
        m_job.forgetRefusals();
        if (needsPassword(*start))
            m_prompts.unlock(*archive, *start, m_job);
        const auto next = std::find_if(start + 1, ids.end(), needsPrompt);
        const bool isOnlyStage = start == ids.begin() && next == ids.end();
        if (m_pausedSet || (!isOnlyStage && archive->info().flags.solid))
            m_extraction.reader = &reader();
        runStage(isOnlyStage ? all : select(*start, next == ids.end() ? end : *next));
        start = next;
    }
}

EntryReader& Unpacking::reader() {
    if (m_reader)
        return *m_reader;
    const bool salvages = m_extraction.keepBroken || m_request.verb == Verb::Print;
    if (m_pausedSet)
        return m_reader.emplace(*m_pausedSet, m_job, salvages);
    EntryReader& made = m_reader.emplace(m_archive, m_job, salvages);
    made.useHelpers();
    return made;
}

void Unpacking::runStage(const Selection& selection) {
    Report report;
    if (m_request.verb == Verb::Extract)
        report = extract(selection);
    else
        report = m_request.verb == Verb::Test && m_extraction.reader == nullptr ? test(selection)
                                                                                : readInTurn(selection);
    m_transcript.conclude(report);
    m_stopped = m_stopped || std::ranges::any_of(report.problems, [](const Error& problem) {
                    return endsAllWriting(problem) || problem.kind == ErrorKind::Cancelled;
                });
}

Report Unpacking::extract(const Selection& selection) {
    ResultsInOrder results(m_transcript, selection.tree->archive());
    ExtractOptions options = m_extraction;
    options.onResult = [&](EntryId id, const std::optional<Error>& error) { results.set(id, error); };
    options.onPlan = [&](const OutputPlan& plan) {
        std::map<EntryId, std::string> paths;
        for (ItemId item = 1; item < plan.size(); ++item) {
            const std::string path = plan.pathAs(item, plan.name(item));
            if (plan.isFolder(item) && !plan.item(item).existing)
                m_madeFolders.insert(path);
            if (plan.entry(item) != nullptr)
                paths[plan.entryId(item)] = path;
            // Folders and symlinks are finished last, and their turn cannot wait for that.
            if (plan.entry(item) != nullptr && !plan.isFile(item))
                results.set(plan.entryId(item), std::nullopt);
        }
        results.expect(std::move(paths));
    };
    Report report = extractEntries(selection, options, m_job);
    results.finish();
    // Callers look for the names of files, also where it is the destination that cannot be made.
    if (report.problems.size() == 1 && report.problems[0].kind == ErrorKind::CannotCreate &&
        report.problems[0].file == m_extraction.destination) {
        const EntryTree& tree = *selection.tree;
        for (NodeId node = 1; node < tree.size(); ++node) {
            if (!tree.node(node).implied) {
                m_transcript.comesUp(tree.node(node).entry, tree.path(node));
                m_transcript.isDone(tree.node(node).entry, report.problems[0]);
            }
        }
        report.problems.clear();
    }
    return report;
}

Report Unpacking::test(const Selection& selection) {
    const Archive& archive = selection.tree->archive();
    ResultsInOrder results(m_transcript, archive);
    std::map<EntryId, std::string> paths;
    for (const EntryId id : entriesOf(*selection.tree))
        paths[id] = archive.path(id);
    results.expect(std::move(paths));
    Report report = testEntries(
        selection, m_job, [&](EntryId id, const std::optional<Error>& error) { results.set(id, error); });
    results.finish();
    return report;
}

/// Prints, or tests.
Report Unpacking::readInTurn(const Selection& selection) {
    struct Nowhere final : EntrySink {
        void write(Bytes /*data*/) override {}
        bool canRestart() const override { return true; }
    } nowhere;
    cli::StandardOutput output;
    const bool prints = m_request.verb == Verb::Print;
    const Archive& archive = selection.tree->archive();
    for (const EntryId id : entriesOf(*selection.tree)) {
        const Entry& entry = archive.entry(id);
        m_transcript.comesUp(id, prints ? "stdout" : std::string(archive.path(id)));
        const std::optional<Error> error =
            entry.yieldsFile() || (!prints && entry.hasContents())
                ? reader().read(id, prints ? static_cast<EntrySink&>(output) : nowhere)
                : std::nullopt;
        m_transcript.isDone(id, error);
        if (error && error->kind == ErrorKind::WriteFailed) {
            m_stopped = true;
            break;
        }
    }
    return {};
}

} // namespace rarebit::unrar
