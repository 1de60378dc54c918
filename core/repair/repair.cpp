#include "core/repair/repair.h"

#include "core/base/limits.h"
#include "core/extract/output_file.h"
#include "core/extract/test_entries.h"
#include "core/repair/assess.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <cerrno>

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

/// A hidden folder in the destination. Files leave it for their final names only when they are done.
class Workshop {
public:
    explicit Workshop(const Folder& destination)
        : m_destination(destination), m_name(Folder::temporaryName()), m_folder(make()) {}
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;
    ~Workshop() {
        for (const std::string& name : diskStorage()->list(m_folder.path()))
            m_folder.remove(name, false);
        m_destination.remove(m_name, true);
    }

    const Folder& folder() const { return m_folder; }

private:
    Folder make() const {
        m_destination.makeFolder(m_name, 0700);
        return m_destination.openFolder(m_name);
    }

    const Folder& m_destination;
    std::string m_name;
    Folder m_folder;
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
        for (const auto& [number, name] : m_names)
            refuseIfTaken(destination, name);
        const Workshop workshop(destination);
        m_work = &workshop.folder();

        bool hasRecoveryData = copyAndMend();
        if (m_setNames) {
            const RecoveryVolumes revs(m_storage, RecoveryVolumes::pathsFor(m_storage, *m_setNames),
                                       m_job.control);
            hasRecoveryData = hasRecoveryData || revs.usableCount() > 0;
            if (revs.usableCount() > 0)
                rebuildLost(revs);
        }
        if (!hasRecoveryData)
            fail(m_openError.value_or(Error{.kind = ErrorKind::NoRecoveryData, .file = m_path}));
        if (verify() || m_result.mendedBlocks + m_result.rebuiltVolumes > 0)
            publish(destination);
    }

private:
    std::shared_ptr<const Archive> tryOpen(const std::string& path, const OpenOptions& options,
                                           std::optional<Error>& error) {
        try {
            return openArchive(path, options, m_job);
        } catch (const Failure& failure) {
            if (failure.category() == Category::Cancelled)
                throw;
            error = failure.error();
            return nullptr;
        }
    }

    /// Goes by names, since the headers may be what is damaged.
    void findVolumes() {
        m_original = tryOpen(m_path, m_options, m_openError);
        const bool trusted = m_original && !m_original->info().mainHeaderDamaged;
        const VolumeNames names(m_storage, m_path, !trusted || m_original->info().flags.numberedVolumeNames);
        if (trusted ? m_original->info().flags.volume
                    : !RecoveryVolumes::pathsFor(m_storage, names).empty() ||
                          (m_original && m_original->info().flags.volume)) {
            m_setNames = names;
            m_sources = names.existingPaths();
        } else {
            m_sources = {{0, m_path}};
        }
        for (const auto& [number, path] : m_sources)
            m_names[number] = fileNameOf(path);
    }

    static void refuseIfTaken(const Folder& destination, const std::string& name) {
        if (destination.inspect(name))
            fail({.kind = ErrorKind::CannotCreate, .file = destination.pathOf(name), .systemCode = EEXIST});
    }

    /// Returns whether any volume has a record.
    bool copyAndMend() {
        for (const auto& [number, path] : m_sources)
            m_job.control.addWork(m_storage.open(path)->size());
        bool anyRecord = false;
        std::vector<u8> buffer(1 * MiB);
        for (const auto& [number, path] : m_sources) {
            const std::shared_ptr<InputFile> file = m_storage.open(path);
            const std::string& name = m_names[number];
            OutputFile::resize(*m_work, name, 0);
            for (u64 offset = 0; offset < file->size(); offset += buffer.size()) {
                m_job.control.checkpoint();
                const Bytes piece = file->read(offset, buffer);
                OutputFile::patch(*m_work, name, offset, piece);
                m_job.control.advance(piece.size());
            }
            anyRecord = mend(number, file) || anyRecord;
        }
        return anyRecord;
    }

    bool mend(u64 number, const std::shared_ptr<InputFile>& file) {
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
        const auto findings = mendByRecord(file, container, hint, m_job.control, [&](u64 offset, Bytes data) {
            OutputFile::patch(*m_work, m_names[number], offset, data);
        });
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
        return diskStorage()->open(m_work->pathOf(m_names.at(number)));
    }

    std::shared_ptr<const Archive> openCopies(std::optional<Error>& error) {
        std::shared_ptr<const Archive> archive;
        for (auto name = m_names.begin(); name != m_names.end() && !archive; ++name)
            archive = tryOpen(m_work->pathOf(name->second), {.keyring = m_options.keyring}, error);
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

    void rebuildLost(const RecoveryVolumes& revs) {
        const std::vector<size_t> lost = findLost(revs);
        if (const u64 usable = std::min<u64>(revs.usableCount(), limits::repairedSlices);
            lost.size() > usable)
            m_result.problems.push_back(
                {.kind = ErrorKind::TooManyLostVolumes, .number = lost.size(), .limit = usable});
        if (lost.empty() || !m_result.problems.empty() || !m_setNames)
            return;
        for (const size_t number : lost) {
            m_names[number] = fileNameOf(m_setNames->pathOf(number));
            OutputFile::resize(*m_work, m_names[number], 0);
            m_unmended.erase(number);
        }
        revs.rebuild(
            lost, [&](size_t number) { return openCopy(number); },
            [&](size_t number, u64 offset, Bytes data) {
                OutputFile::patch(*m_work, m_names[number], offset, data);
            });
        m_result.rebuiltVolumes = lost.size();

        std::optional<Error> error;
        if (revs.knowsVolumes()) {
            for (const size_t number : lost) {
                if (!revs.isVolumeSound(number, *openCopy(number)))
                    m_unmended[number] = {.kind = ErrorKind::DamagedVolume, .file = m_names[number]};
            }
        } else if (const auto copies = openCopies(error); copies &&
                                                          copies->info().volumes.size() == lost.back() + 1 &&
                                                          copies->info().volumes.back().archiveEnd != 0) {
            // The last volume is the one that was shorter than the rest.
            OutputFile::resize(*m_work, m_names[lost.back()], copies->info().volumes.back().archiveEnd);
        }
    }

    /// Returns whether the copy is whole, as far as can be told.
    bool verify() {
        for (const auto& [number, problem] : m_unmended)
            m_result.problems.push_back(problem);
        std::optional<Error> error;
        std::vector<Error> found;
        if (const std::shared_ptr<const Archive> copies = openCopies(error)) {
            found = test(copies).problems;
            found.insert(found.begin(), copies->info().problems.begin(), copies->info().problems.end());
        } else if (error) {
            found.push_back(*error);
        }
        bool untested = false;
        for (Error& problem : found) {
            const Category category = categoryOf(problem.kind);
            const bool isLoss = category == Category::Damage || category == Category::MissingVolume ||
                                category == Category::NotFound;
            untested = untested || (!isLoss && category != Category::Notice);
            if (!isLoss)
                continue;
            if (m_result.problems.empty())
                m_result.problems.push_back({.kind = ErrorKind::StillDamaged});
            problem.file = std::string(fileNameOf(problem.file));
            // Too much damage decides the outcome, whatever form it takes.
            if (category == Category::Damage)
                m_result.problems.push_back(std::move(problem));
        }
        const bool whole = m_result.problems.empty();
        if (whole && untested)
            m_result.problems.push_back({.kind = ErrorKind::RepairUntested});
        return whole;
    }

    void publish(const Folder& destination) {
        for (const auto& [number, name] : m_names)
            refuseIfTaken(destination, name);
        for (const auto& [number, name] : m_names) {
            if (!m_work->move(name, destination, name, false))
                refuseIfTaken(destination, name);
            m_result.paths.push_back(destination.pathOf(name));
        }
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
    std::map<u64, std::string> m_names; ///< Of the copies.
    std::map<u64, Error> m_unmended;
    const Folder* m_work = nullptr;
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
        Repairer(path, options, repairJob, result).run(destination);
    } catch (...) {
        result.problems.push_back(currentError());
    }
    return result;
}

} // namespace rarebit
