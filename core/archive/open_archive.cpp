#include "core/archive/open_archive.h"

#include "core/archive/index_builder.h"
#include "core/archive/joined_pieces.h"
#include "core/archive/piped_input.h"
#include "core/archive/volume_names.h"
#include "core/archive/volume_walker.h"
#include "core/base/limits.h"
#include "core/text/code_page.h"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <ranges>

namespace rarebit {
namespace {

/// The number that a volume gives itself: in its main header, or before RAR 5 in its end block.
std::optional<u64> statedNumber(VolumeWalker& walker) {
    if (walker.signature().container != Container::Rar4)
        return walker.flags() ? walker.flags()->volumeNumber : std::nullopt;
    std::optional<u64> number;
    while (const Header* header = walker.next())
        number = header->kind == HeaderKind::End ? header->archive.volumeNumber : std::nullopt;
    walker.rewind();
    return number;
}

class SetScanner {
public:
    SetScanner(const std::string& path, const OpenOptions& options, Job& job)
        : m_options(options),
          m_job(job),
          m_storage(joinPieces(drainIfPiped(options.storage, path, job.control), path)),
          m_builder(m_storage, options.keyring, job),
          m_given(walkerFor(path)) {
        ArchiveInfo& info = m_builder.info();
        info.path = path;
        info.container = m_given->signature().container;
        info.flags = m_given->flags().value_or(ArchiveFlags());
        info.mainHeaderDamaged = !m_given->flags();
        info.encryptedHeaders = m_given->hasEncryptedHeaders();
    }

    std::shared_ptr<const Archive> scan() {
        try {
            if (isPartOfSet())
                scanSet();
            else
                scanVolume(*m_given);
        } catch (const Failure& failure) {
            // What was found before a limit or a read error is still worth listing.
            if (failure.category() == Category::Cancelled || info().volumes.empty())
                throw;
            info().problems.push_back(failure.error());
        }
        return std::make_shared<Archive>(m_builder.finish(), m_options.encoding);
    }

private:
    using Clock = std::chrono::steady_clock;

    ArchiveInfo& info() { return m_builder.info(); }

    std::unique_ptr<VolumeWalker> walkerFor(const std::string& path) {
        return std::make_unique<VolumeWalker>(m_storage->open(path), *m_options.keyring, m_keyBudget, m_job);
    }

    bool isPartOfSet() {
        if (info().mainHeaderDamaged) {
            while (const Header* header = m_given->next())
                info().flags.volume = info().flags.volume || header->entry.splitBefore ||
                                      header->entry.splitAfter ||
                                      (header->kind == HeaderKind::End && header->moreVolumes);
            m_given->rewind();
        }
        return info().flags.volume;
    }

    void scanSet() {
        const std::optional<u64> stated = statedNumber(*m_given);
        m_folders.emplace_back(*m_storage, info().path, info().flags.numberedVolumeNames, stated);
        const u64 givenNumber = stated.value_or(m_folders[0].numberOf(fileNameOf(info().path)).value_or(0));
        bool askIfMissing = true;
        for (u64 number = 0;; ++number) {
            if (std::max(number, givenNumber) >= limits::volumeCount)
                fail({.kind = ErrorKind::TooManyVolumes, .limit = limits::volumeCount});
            const std::unique_ptr<VolumeWalker> walker =
                number == givenNumber ? std::move(m_given) : findVolume(number, askIfMissing);
            // One question serves a whole gap.
            askIfMissing = walker != nullptr;
            const bool goesOn = walker ? scanVolume(*walker).value_or(existingPath(number + 1).has_value())
                                       : laterVolumeExists(number);
            if (!goesOn && number >= givenNumber)
                return;
        }
    }

    std::optional<std::string> existingPath(u64 number) const {
        for (const VolumeNames& folder : std::views::reverse(m_folders)) {
            if (folder.existingPaths().contains(number))
                return folder.pathOf(number);
        }
        return std::nullopt;
    }

    bool laterVolumeExists(u64 number) const {
        // A number far beyond is more likely another file's year or size than a volume's.
        constexpr u64 widestGap = 500;
        return std::ranges::any_of(m_folders, [&](const VolumeNames& names) {
            const auto later = names.existingPaths().upper_bound(number);
            return later != names.existingPaths().end() && later->first - number <= widestGap;
        });
    }

    /// Null, with the problem recorded, if the volume cannot be had.
    std::unique_ptr<VolumeWalker> findVolume(u64 number, bool mayAsk) {
        std::optional<std::string> path = existingPath(number);
        for (;;) {
            Volume absent{.path = path.value_or(m_folders[0].pathOf(number))};
            std::optional<Error> cause;
            try {
                std::unique_ptr<VolumeWalker> walker = walkerFor(absent.path);
                if (belongsAt(*walker, number))
                    return walker;
                absent.state = Volume::State::Foreign;
            } catch (const Failure& failure) {
                if (failure.category() == Category::Cancelled)
                    throw;
                if (failure.category() == Category::Password)
                    absent.state = Volume::State::Foreign;
                else if (failure.error().kind == ErrorKind::VolumesOnPipe)
                    absent = {.path = {}, .state = Volume::State::BeyondPipe};
                else if (failure.error().systemCode != ENOENT)
                    cause = failure.error();
            }
            if (!mayAsk || !askWhere(number, path)) {
                recordAbsent(std::move(absent), cause);
                return nullptr;
            }
        }
    }

    bool askWhere(u64 number, std::optional<std::string>& path) {
        takeSnapshot();
        const VolumeAnswer answer = m_job.questions.askForVolume(m_folders[0].pathOf(number));
        m_job.control.checkpoint();
        if (answer.choice == VolumeAnswer::Choice::Locate) {
            path = answer.path;
            m_folders.emplace_back(*m_storage, answer.path, info().flags.numberedVolumeNames, number);
        } else if (answer.choice == VolumeAnswer::Choice::Retry) {
            for (VolumeNames& names : m_folders)
                names.refresh();
            path = existingPath(number);
        }
        return answer.choice != VolumeAnswer::Choice::Skip;
    }

    void recordAbsent(Volume volume, const std::optional<Error>& cause) {
        info().volumes.push_back(std::move(volume));
        m_builder.markGap();
        if (cause)
            m_builder.addProblem(*cause);
        // Half of the allowance stays for what the volumes that are there may bring.
        if (info().problems.size() < limits::scanProblemCount / 2)
            m_builder.addProblem(volumeError(info().volumes, info().volumes.size() - 1));
    }

    /// Nothing identifies a set, so every hint counts.
    bool belongsAt(VolumeWalker& walker, u64 number) {
        if (walker.signature().container != info().container ||
            walker.hasEncryptedHeaders() != info().encryptedHeaders)
            return false;
        if (const auto& flags = walker.flags();
            flags && (!flags->volume || (!info().mainHeaderDamaged && flags->solid != info().flags.solid)))
            return false;
        if (statedNumber(walker).value_or(number) != number)
            return false;
        if (number > 0 &&
            (info().volumes.back().state != Volume::State::Present || info().volumes.back().damagedHeaders))
            return true;
        const Header* first = walker.next();
        while (first != nullptr && first->kind != HeaderKind::File)
            first = walker.next();
        const bool fits = first == nullptr || walker.hasProblems() ||
                          (m_builder.awaitsContinuation() ? m_builder.continuesLastFile(*first)
                                                          : !first->entry.splitBefore);
        walker.rewind();
        return fits;
    }

    /// Returns whether another volume follows, if this one tells.
    std::optional<bool> scanVolume(VolumeWalker& walker) {
        info().volumes.push_back({.path = walker.file().path(),
                                  .state = Volume::State::Present,
                                  .size = walker.file().size(),
                                  .selfExtractorSize = walker.signature().offset});
        if (const auto& flags = walker.flags(); flags && info().volumes.size() == 1)
            info().flags = *flags;
        if (const auto& comment = walker.embeddedComment())
            m_builder.addArchiveComment(*comment);

        std::optional<bool> goesOn;
        for (u64 count = 1;; ++count) {
            Header* const header = walker.next();
            if (walker.hasProblems())
                recordDamage(walker);
            if (header == nullptr)
                return m_builder.awaitsContinuation() && goesOn.value_or(true) ? true : goesOn;
            if (header->kind == HeaderKind::End)
                goesOn = header->moreVolumes || m_builder.awaitsContinuation();
            m_builder.add(*header);
            if (m_options.onSnapshot && (count < 1024 || count % 256 == 0) && Clock::now() >= m_nextSnapshot)
                takeSnapshot();
        }
    }

    void recordDamage(VolumeWalker& walker) {
        info().volumes.back().damagedHeaders = true;
        m_builder.markGap();
        for (Error& problem : walker.takeProblems())
            m_builder.addProblem(std::move(problem));
    }

    void takeSnapshot() {
        if (!m_options.onSnapshot)
            return;
        m_options.onSnapshot(std::make_shared<Archive>(m_builder.snapshot(), m_options.encoding));
        m_snapshotInterval = std::min<Clock::duration>(m_snapshotInterval * 8, std::chrono::seconds(1));
        m_nextSnapshot = Clock::now() + m_snapshotInterval;
    }

    const OpenOptions& m_options;
    Job& m_job;
    std::shared_ptr<const Storage> m_storage;
    IndexBuilder m_builder;
    KeyBudget m_keyBudget;
    std::unique_ptr<VolumeWalker> m_given;
    std::vector<VolumeNames> m_folders; ///< Beside the given volume, and beside each that the user located.
    Clock::duration m_snapshotInterval = std::chrono::milliseconds(10);
    Clock::time_point m_nextSnapshot = Clock::now() + m_snapshotInterval;
};

} // namespace

std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job) {
    if (!options.encoding.empty())
        CodePage{options.encoding}; // A wrong name is an error even if no text needs it.
    return SetScanner(path, options, job).scan();
}

} // namespace rarebit
