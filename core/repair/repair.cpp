#include "core/repair/repair.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"
#include "core/base/limits.h"
#include "core/extract/test_entries.h"
#include "core/repair/assess.h"
#include "core/repair/patches.h"
#include "core/repair/workshop.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Repair needs passwords to test its result, but has its own answer to a missing volume.
class PasswordsOnly final : public Questions {
public:
    explicit PasswordsOnly(Questions& person) : m_person(person) {}
    std::optional<Secret> askPassword(const PasswordRequest& request) override {
        return m_person.askPassword(request);
    }
    bool allowMemory(u64 needed, u64 limit) override { return m_person.allowMemory(needed, limit); }

private:
    Questions& m_person;
};

/// For a .rev file: a volume of its set, or the name that one would have.
std::string volumePathFor(const Storage& storage, const std::string& path) {
    if (!asciiLowerCase(path).ends_with(".rev"))
        return path;
    const std::string stem = path.substr(0, path.size() - 4);
    const std::string prefix = stem.substr(0, stem.find_last_not_of("0123456789_") + 1);
    for (const std::string& candidate : {stem + ".rar", prefix + "1.rar", prefix + ".rar"}) {
        if (const VolumeNames names(storage, candidate, true); !names.existingPaths().empty())
            return names.existingPaths().begin()->second;
    }
    return stem + ".rar";
}

class Repairer {
public:
    Repairer(const std::string& path, OpenOptions options, Job& job, RepairResult& result)
        : m_options(std::move(options)),
          m_storage(*m_options.storage),
          m_job(job),
          m_result(result),
          m_path(volumePathFor(m_storage, path)) {
        m_options.onSnapshot = {};
        m_storage.open(path); // Whatever else may be missing, the file that was named must be there.
    }

    void run(const std::string& destinationPath) {
        findVolumes();
        const Folder destination = Folder::create(destinationPath);
        const Workshop workshop(destination);
        m_workshop = &workshop;
        for (const std::string& name : namesOfCopies())
            workshop.requireFree(name);

        bool hasRecoveryData = copyAndMend();
        if (m_setNames) {
            const RecoveryVolumes revs(m_storage, RecoveryVolumes::pathsFor(m_storage, *m_setNames),
                                       m_job.control);
            hasRecoveryData = hasRecoveryData || revs.usableCount() > 0;
            if (revs.usableCount() > 0)
                rebuildLost(revs, *m_setNames);
        }
        if (!hasRecoveryData)
            fail(m_openError.value_or(Error{.kind = ErrorKind::NoRecoveryData, .file = m_path}));
        const Findings findings = verify();
        report(findings);
        if (findings.isWhole() || m_result.mendedBlocks + m_result.rebuiltVolumes > 0)
            m_result.paths = workshop.publish(namesOfCopies());
    }

private:
    /// What is left wrong with the copy.
    struct Findings {
        std::vector<Error> unmended; ///< As the recovery data sees it.
        std::vector<Error> losses;   ///< As a test of the copy sees it.
        bool untested = false;

        bool isWhole() const { return unmended.empty() && losses.empty(); }
    };

    std::shared_ptr<const Archive> tryOpen(const std::string& path, const OpenOptions& options,
                                           std::optional<Error>& error) {
        try {
            return openArchive(path, options, m_job);
        } catch (const Fault& failure) {
            error = failure.error();
            return nullptr;
        }
    }

    /// Goes by names too, since the headers may be what is damaged.
    void findVolumes() {
        m_original = tryOpen(m_path, m_options, m_openError);
        const bool trusted = m_original && !m_original->info().mainHeaderDamaged;
        const VolumeNames names(m_storage, m_path, !trusted || m_original->info().flags.numberedVolumeNames);
        if (trusted ? m_original->info().flags.volume
                    : !RecoveryVolumes::pathsFor(m_storage, names).empty() ||
                          (m_original && m_original->info().flags.volume)) {
            m_setNames = names;
            m_sources = sourcesOfSet(names);
        } else {
            m_sources = {{0, m_path}};
            m_pieces = piecesOf(m_storage, m_path);
        }
        for (const auto& [number, path] : m_sources)
            m_names[number] = namesAPipe(path) ? "archive.rar" : fileNameOf(path);
    }

    /// The volumes that the scan found, under whatever names, and the files that have the others' names.
    std::map<u64, std::string> sourcesOfSet(const VolumeNames& names) const {
        std::map<u64, std::string> sources;
        std::set<std::string> taken;
        const std::span<const Volume> volumes =
            m_original ? m_original->info().volumes : std::span<const Volume>();
        for (size_t number = 0; number < volumes.size(); ++number) {
            if (volumes[number].state == Volume::State::Present)
                taken.insert(sources[number] = volumes[number].path);
        }
        for (const auto& [number, path] : names.existingPaths()) {
            const bool scanAgrees =
                number < volumes.size() ? volumes[number].path == path : volumes.empty() || !names.isGuess();
            if (scanAgrees && !taken.contains(path))
                sources.emplace(number, path);
        }
        return sources;
    }

    /// A volume under another's name may have taken the expected one.
    std::string freeNameFor(std::string_view expected) const {
        const std::vector<std::string> taken = namesOfCopies();
        std::string name(expected);
        for (unsigned number = 2; std::ranges::count(taken, name) > 0; ++number)
            name = NameRules().fit(expected, number);
        return name;
    }

    std::vector<std::string> namesOfCopies() const {
        std::vector<std::string> names;
        names.reserve(m_pieces.size());
        for (const CutPiece& piece : m_pieces)
            names.emplace_back(fileNameOf(piece.path));
        if (m_pieces.empty())
            std::ranges::transform(m_names, std::back_inserter(names),
                                   [](const auto& copy) { return copy.second; });
        return names;
    }

    void copy(const InputFile& file, u64 start, u64 end, const Patches& patches, const std::string& name) {
        const std::unique_ptr<OutputFile> output = m_workshop->begin(name);
        std::vector<u8> buffer(std::min(end - start, 1 * MiB));
        for (u64 offset = start; offset < end; offset += buffer.size()) {
            m_job.control.checkpoint();
            const MutableBytes bytes =
                file.read(offset, MutableBytes(buffer).first(std::min(buffer.size(), end - offset)));
            patches.applyTo(offset, bytes);
            output->append(bytes);
            m_job.control.advance(bytes.size());
        }
        Workshop::end(*output, name);
    }

    /// Returns whether any volume has a record.
    bool copyAndMend() {
        const std::shared_ptr<const Storage> joined = joinPieces(m_options.storage, m_path);
        for (const auto& [number, path] : m_sources)
            m_job.control.addWork(joined->open(path)->size());
        bool anyRecord = false;
        for (const auto& [number, path] : m_sources) {
            const std::shared_ptr<InputFile> file = joined->open(path);
            Patches patches;
            anyRecord = mend(number, file, patches) || anyRecord;
            if (m_pieces.empty())
                copy(*file, 0, file->size(), patches, m_names[number]);
            for (u64 start = 0; const CutPiece& piece : m_pieces)
                copy(*file, std::exchange(start, piece.end), piece.end, patches,
                     std::string(fileNameOf(piece.path)));
        }
        return anyRecord;
    }

    bool mend(u64 number, const std::shared_ptr<InputFile>& file, Patches& patches) {
        std::optional<Container> container;
        RecordHint hint;
        if (m_original) {
            const ArchiveInfo& info = m_original->info();
            // A record found in an archive that has none is that of an archive stored inside it.
            if (!info.mainHeaderDamaged && !info.flags.hasRecoveryRecord)
                return false;
            container = info.container;
            if (number < info.volumes.size())
                hint = {info.volumes[number].selfExtractorSize, info.volumes[number].recoveryRecord};
        }
        m_job.control.addWork(file->size());
        const auto findings = mendByRecord(file, container, hint, m_job.control,
                                           [&](u64 offset, Bytes data) { patches.add(offset, data); });
        if (findings) {
            m_result.mendedBlocks += findings->mendedBlocks;
            if (findings->mendedBlocks < findings->damagedBlocks)
                m_unmended[number] = {
                    .kind = ErrorKind::TooManyDamagedBlocks,
                    .file = file->path(),
                    .number = findings->damagedBlocks,
                    .limit = std::max(findings->mendedBlocks,
                                      std::min(findings->capacity, findings->damagedBlocks - 1))};
        }
        return findings.has_value();
    }

    std::shared_ptr<InputFile> openCopy(size_t number) const {
        return diskStorage()->open(m_workshop->pathOf(m_names.at(number)));
    }

    std::shared_ptr<const Archive> openCopies(std::optional<Error>& error) {
        std::shared_ptr<const Archive> archive;
        for (auto name = m_names.begin(); name != m_names.end() && !archive; ++name)
            archive = tryOpen(m_workshop->pathOf(name->second), {.keyring = m_options.keyring}, error);
        return archive;
    }

    Report test(const std::shared_ptr<const Archive>& archive) {
        Report report = testEntries({std::make_shared<EntryTree>(archive, m_job.control)}, m_job);
        m_job.control.checkpoint();
        return report;
    }

    std::vector<size_t> findLost(const RecoveryVolumes& revs) {
        std::optional<Error> error;
        const std::shared_ptr<const Archive> copies = revs.knowsVolumes() ? nullptr : openCopies(error);
        const bool needsTest =
            copies && std::ranges::any_of(copies->info().volumes, [](const Volume& volume) {
                return volume.state == Volume::State::Present && !volume.crc;
            });
        const BlamedFiles blamed = needsTest ? blamedFiles(*copies, test(copies)) : BlamedFiles();
        std::vector<size_t> lost;
        for (size_t number = 0; number < revs.dataVolumes(); ++number) {
            // Behind headers that stay locked, a RAR 3 volume that is there has to be taken as sound.
            const bool sound =
                m_names.contains(number) &&
                (revs.knowsVolumes() ? revs.isVolumeSound(number, *openCopy(number))
                                     : !copies || volumeSeemsSound(*copies, number, blamed, m_job.control));
            if (!sound)
                lost.push_back(number);
        }
        return lost;
    }

    void writeRebuilt(const RecoveryVolumes& revs, const std::vector<size_t>& lost,
                      std::span<const size_t> wanted) {
        std::map<size_t, std::unique_ptr<OutputFile>> outputs;
        for (const size_t number : wanted)
            outputs[number] = m_workshop->begin(m_names[number]);
        revs.rebuild(
            lost, [&](size_t number) { return openCopy(number); },
            [&](size_t number, u64 /*offset*/, Bytes data) {
                if (const auto output = outputs.find(number); output != outputs.end())
                    output->second->append(data);
            });
        for (const auto& [number, output] : outputs)
            Workshop::end(*output, m_names[number]);
    }

    /// RAR 3 rebuilds every volume at the length of the longest, but the last one was shorter.
    void trimLastVolume(size_t number) {
        std::optional<Error> error;
        const std::shared_ptr<const Archive> copies = openCopies(error);
        const u64 end = copies && copies->info().volumes.size() == number + 1
                            ? copies->info().volumes.back().archiveEnd
                            : 0;
        if (end == 0 || end >= copies->info().volumes.back().size)
            return;
        const std::string trimmed = Folder::temporaryName();
        m_job.control.addWork(end);
        copy(*openCopy(number), 0, end, Patches(), trimmed);
        m_workshop->rename(trimmed, m_names[number]);
    }

    void rebuildLost(const RecoveryVolumes& revs, const VolumeNames& names) {
        const std::vector<size_t> lost = findLost(revs);
        if (const u64 usable = std::min<u64>(revs.usableCount(), limits::repairedSlices);
            lost.size() > usable) {
            m_tooManyLost = {.kind = ErrorKind::TooManyLostVolumes, .number = lost.size(), .limit = usable};
            return;
        }
        if (lost.empty())
            return;
        for (const size_t number : lost) {
            m_names.try_emplace(number, freeNameFor(fileNameOf(names.pathOf(number))));
            m_unmended.erase(number);
        }
        constexpr size_t mostOpenFiles = 128;
        for (size_t first = 0; first < lost.size(); first += mostOpenFiles)
            writeRebuilt(revs, lost,
                         std::span(lost).subspan(first, std::min(mostOpenFiles, lost.size() - first)));
        m_result.rebuiltVolumes = lost.size();

        if (!revs.knowsVolumes()) {
            trimLastVolume(lost.back());
            return;
        }
        for (const size_t number : lost) {
            if (!revs.isVolumeSound(number, *openCopy(number)))
                m_unmended[number] = {.kind = ErrorKind::DamagedVolume, .file = m_names[number]};
        }
    }

    Findings verify() {
        Findings findings;
        if (m_tooManyLost)
            findings.unmended.push_back(*m_tooManyLost);
        for (const auto& [number, problem] : m_unmended)
            findings.unmended.push_back(problem);
        std::optional<Error> error;
        std::vector<Error> found;
        if (const std::shared_ptr<const Archive> copies = openCopies(error)) {
            found = test(copies).problems;
            found.insert(found.begin(), copies->info().problems.begin(), copies->info().problems.end());
        } else if (error) {
            found.push_back(*error);
        }
        for (Error& problem : found) {
            const Category category = categoryOf(problem.kind);
            problem.file = std::string(fileNameOf(problem.file));
            if (isDamageOrLoss(problem) || category == Category::NotFound)
                findings.losses.push_back(std::move(problem));
            else if (category != Category::Notice)
                findings.untested = true;
        }
        return findings;
    }

    void report(const Findings& findings) {
        std::vector<Error>& problems = m_result.problems = findings.unmended;
        if (findings.isWhole() && findings.untested)
            problems.push_back({.kind = ErrorKind::RepairUntested});
        if (findings.unmended.empty() && !findings.losses.empty())
            problems.push_back({.kind = ErrorKind::StillDamaged});
        // Too much damage decides the outcome, whatever form it takes.
        std::ranges::copy_if(findings.losses, std::back_inserter(problems),
                             [](const Error& loss) { return categoryOf(loss.kind) == Category::Damage; });
    }

    OpenOptions m_options;
    const Storage& m_storage;
    Job& m_job;
    RepairResult& m_result;
    std::string m_path;
    std::shared_ptr<const Archive> m_original;
    std::optional<Error> m_openError;
    std::optional<VolumeNames> m_setNames;
    std::map<u64, std::string> m_sources;
    std::vector<CutPiece> m_pieces;     ///< Of a single archive that another tool has cut up.
    std::map<u64, std::string> m_names; ///< Of the copies.
    std::map<u64, Error> m_unmended;
    std::optional<Error> m_tooManyLost;
    const Workshop* m_workshop = nullptr;
};

} // namespace

RepairResult repairArchive(const std::string& path, const std::string& destination,
                           const OpenOptions& options, Job& job) {
    PasswordsOnly questions(job.questions);
    Job repairJob(job.control, questions);
    repairJob.threads = job.threads;
    repairJob.memoryLimit = job.memoryLimit;
    RepairResult result;
    try {
        OpenOptions drained = options;
        drained.storage = drainIfPiped(options.storage, path, job.control);
        Repairer(path, std::move(drained), repairJob, result).run(destination);
    } catch (...) {
        result.problems.push_back(currentError());
    }
    return result;
}

} // namespace rarebit
