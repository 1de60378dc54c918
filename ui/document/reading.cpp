#include "ui/document/reading.h"

#include "core/archive/reading/disk_plan.h"
#include "core/repair/assess.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/staging.h"

namespace rarebit::ui {
namespace {

/// Gives the answers about volumes that were given before, and notes new ones.
class ScanQuestions final : public Questions {
public:
    ScanQuestions(Questions& person, ArchiveSource& source, std::string locatedVolume, bool asksForVolumes)
        : m_person(person),
          m_source(source),
          m_earlierAnswers(source.locatedVolumes),
          m_locatedVolume(std::move(locatedVolume)),
          m_asksForVolumes(asksForVolumes) {}

    std::optional<Secret> askPassword(const PasswordRequest& request) override {
        return m_person.askPassword(request);
    }

    bool allowMemory(u64 needed, u64 limit) override { return m_person.allowMemory(needed, limit); }

    VolumeAnswer askForVolume(const std::string& expectedPath) override {
        VolumeAnswer answer;
        if (const auto earlier = m_earlierAnswers.extract(expectedPath))
            answer = {VolumeAnswer::Choice::Locate, earlier.mapped()};
        else if (!m_locatedVolume.empty())
            answer = {VolumeAnswer::Choice::Locate, std::exchange(m_locatedVolume, {})};
        else if (m_asksForVolumes)
            answer = m_person.askForVolume(expectedPath);
        if (answer.choice == VolumeAnswer::Choice::Locate)
            m_source.locatedVolumes[expectedPath] = answer.path = recoverPath(answer.path);
        return answer;
    }

private:
    Questions& m_person;
    ArchiveSource& m_source;
    std::map<std::string, std::string> m_earlierAnswers;
    std::string m_locatedVolume;
    bool m_asksForVolumes;
};

} // namespace

std::shared_ptr<const Reading> currentReading(ArchiveSource source,
                                              const std::shared_ptr<const Reading>& last,
                                              const ReadRequest& request, Job& job) {
    if (last && !request.evenIfUnchanged && !last->isUnconfirmed && !last->disk.isOutdated())
        return last;
    source.path = last ? last->disk.followRename() : recoverPath(source.path);
    const auto held = std::make_shared<HeldFiles>();
    const auto storage = std::make_shared<StampingStorage>(held);
    ScanQuestions questions(job.questions, source, request.locatedVolume, request.asksForVolumes || !last);
    Job scan(job.control, questions);
    OpenOptions options{storage, source.keyring, source.encoding, request.onSnapshot,
                        request.isOnlyForShowing ? QuickOpen::Trust : QuickOpen::Check};
    if (request.isFollowedByFullRead)
        options.isAboutToBeRead = [](std::string_view) { return true; };
    const std::shared_ptr<const Archive> archive = openArchive(source.path, options, scan);
    // Previews and tasks then take turns at such a disk.
    if (request.isOnlyForShowing)
        DiskPlan(*archive, std::vector(archive->size(), true)).probeForSlowSeeks(job.control);

    auto reading = std::make_shared<Reading>();
    reading->disk = storage->stateOf(*archive);
    // A neighbour that came or went must not cost the preview its place, or the tree its marks.
    const bool isSame = last && !request.evenIfUnchanged && reading->disk.hasSameFilesAs(last->disk) &&
                        archive->info().problems.size() == last->archive().info().problems.size() &&
                        source.encoding == last->source.encoding;
    reading->browsed = isSame ? last->browsed : std::make_shared<const BrowsedTree>(archive, job.control);
    reading->isUnconfirmed = archive->info().isListedFromRecord();
    reading->held = isSame ? last->held : held;
    reading->files = archive->info().files();
    held->hold(reading->files);
    std::ranges::copy(recoveryVolumePaths(*archive), std::back_inserter(reading->files));
    std::ranges::sort(reading->files);
    reading->home = staging::homeOf(source.path);
    // The view knows an inner archive by the path that it gave out.
    reading->realPath = staging::contains(source.path) ? source.path : realPathOf(source.path);
    reading->writableHome = writableFolderFor(reading->home);
    reading->hasRecoveryData = seemsToHaveRecoveryData(*archive);
    reading->source = std::move(source);
    return reading;
}

bool blameChange(std::vector<Error>& problems, const Reading& reading) {
    const std::optional<std::string> changed =
        std::ranges::any_of(problems, isDamageOrLoss) ? reading.disk.changedFile() : std::nullopt;
    if (!changed)
        return false;
    for (Error& problem : problems) {
        if (isDamageOrLoss(problem)) {
            problem.kind = ErrorKind::FileChanged;
            problem.file = *changed;
        }
    }
    return true;
}

} // namespace rarebit::ui
