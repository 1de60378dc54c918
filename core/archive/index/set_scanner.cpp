#include "core/archive/index/set_scanner.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"
#include "core/archive/volumes/volume_finder.h"
#include "core/base/limits.h"
#include "core/text/code_page.h"

#include <algorithm>
#include <utility>

namespace rarebit {

std::shared_ptr<const Storage> prepareInput(const std::string& path, const OpenOptions& options,
                                            const JobControl& control) {
    if (!options.encoding.empty())
        CodePage{options.encoding}; // A wrong name is an error even if no text needs it.
    return joinPieces(drainIfPiped(options.storage, path, control), path);
}

SetScanner::SetScanner(std::shared_ptr<const Storage> storage, const OpenOptions& options,
                       KeyBudget& keyBudget, Job& job)
    : m_options(options),
      m_job(job),
      m_storage(std::move(storage)),
      m_keyBudget(keyBudget),
      m_builder(m_storage, options.keyring, job) {}

std::shared_ptr<const Archive> SetScanner::scan(const std::string& path) {
    std::unique_ptr<VolumeWalker> given = walkerFor(path);
    describe(*given);
    try {
        if (isPartOfSet(*given))
            scanSet(std::move(given));
        else
            scanVolume(*given);
    } catch (const Fault& failure) {
        // What was found before a limit or a read error is still worth listing.
        if (info().volumes.empty())
            throw;
        info().problems.push_back(failure.error());
    }
    return finish();
}

std::shared_ptr<const Archive> SetScanner::scan(const VolumeLayout& layout) {
    describe(*walkerFor(layout.places.at(layout.givenNumber).volume->path));
    for (const auto& [number, place] : layout.places) {
        if (number > info().volumes.size())
            m_builder.markGap();
        info().volumes.resize(number);
        scanVolume(*walkerFor(place.volume->path));
    }
    return finish();
}

std::shared_ptr<const Archive> SetScanner::finish() {
    return std::make_shared<Archive>(m_builder.finish(), m_options.encoding, m_job.control);
}

std::unique_ptr<VolumeWalker> SetScanner::walkerFor(const std::string& path) {
    return std::make_unique<VolumeWalker>(m_storage->open(path), *m_options.keyring, m_keyBudget, m_job);
}

void SetScanner::describe(const VolumeWalker& given) {
    info().path = given.file().path();
    info().container = given.signature().container;
    info().flags = given.flags().value_or(ArchiveFlags());
    info().mainHeaderDamaged = !given.flags();
    info().encryptedHeaders = given.hasEncryptedHeaders();
}

bool SetScanner::isPartOfSet(VolumeWalker& given) {
    if (info().mainHeaderDamaged) {
        const VolumeFacts facts = VolumeFacts::read(given);
        info().flags.volume = facts.head || facts.tail || facts.goesOn.value_or(false);
    }
    return info().flags.volume;
}

void SetScanner::scanSet(std::unique_ptr<VolumeWalker> given) {
    const auto scanLayout = [this](const VolumeLayout& layout, Job& job) {
        const OpenOptions unwatched{m_storage, m_options.keyring, m_options.encoding};
        return SetScanner(m_storage, unwatched, m_keyBudget, job).scan(layout);
    };
    VolumeFinder finder({*m_storage, *m_options.keyring, m_keyBudget, m_job, scanLayout}, std::move(given));
    bool askIfMissing = true;
    for (u64 number = 0;; ++number) {
        checkVolumeCount();
        const std::unique_ptr<VolumeWalker> walker = findVolume(finder, number, askIfMissing);
        // One question serves a whole gap.
        askIfMissing = walker != nullptr;
        const bool goesOn =
            walker ? scanVolume(*walker).value_or(finder.exists(number + 1)) : finder.laterOneExists(number);
        if (!goesOn && number >= finder.givenNumber())
            return;
    }
}

/// Null, with the problem recorded, if the volume cannot be had.
std::unique_ptr<VolumeWalker> SetScanner::findVolume(VolumeFinder& finder, u64 number, bool mayAsk) {
    const auto find = [&] {
        return finder.find(number, [this](VolumeWalker& walker) { return continuesScan(walker); });
    };
    VolumeFinder::Result found = find();
    while (!found.walker && mayAsk) {
        takeSnapshot();
        if (!finder.ask(number))
            break;
        found = find();
    }
    if (!found.walker) {
        info().volumes.push_back(std::move(found.absent));
        m_builder.markGap();
        if (std::ranges::count(found.problems, ErrorKind::VolumeInDoubt, &Error::kind) == 0)
            found.problems.push_back(volumeError(info().volumes, number));
    }
    // Half of the allowance stays for what the volumes that are there may bring.
    for (Error& problem : found.problems) {
        const bool isFirstLoss = !found.walker && !std::exchange(m_lostAVolume, true);
        if (isFirstLoss || info().problems.size() < limits::scanProblemCount / 2)
            m_builder.addProblem(std::move(problem));
    }
    return std::move(found.walker);
}

bool SetScanner::continuesScan(VolumeWalker& walker) {
    if (!info().volumes.empty() &&
        (info().volumes.back().state != Volume::State::Present || info().volumes.back().damagedHeaders))
        return true;
    const Header* first = walker.next();
    while (first != nullptr && first->kind != HeaderKind::File)
        first = walker.next();
    const bool fits =
        first == nullptr || walker.hasProblems() ||
        (m_builder.awaitsContinuation() ? m_builder.continuesLastFile(*first) : !first->entry.splitBefore);
    walker.rewind();
    return fits;
}

std::optional<bool> SetScanner::scanVolume(VolumeWalker& walker) {
    info().volumes.push_back({.path = walker.file().path(),
                              .state = Volume::State::Present,
                              .size = walker.file().size(),
                              .selfExtractorSize = walker.signature().offset,
                              .pieces = walker.file().pieces()});
    if (const auto& flags = walker.flags(); flags && info().volumes.size() == 1)
        info().flags = *flags;
    if (const auto& comment = walker.embeddedComment())
        m_builder.addArchiveComment(*comment);

    takeQuickOpenRecord(walker);

    std::optional<bool> goesOn;
    std::vector<HeaderMark> marks;
    for (u64 count = 1;; ++count) {
        Header* const header = m_readThrough.next(walker);
        if (walker.hasProblems())
            recordDamage(walker);
        if (header == nullptr)
            break;
        if (header->kind == HeaderKind::End)
            goesOn = header->moreVolumes;
        if (walker.gaveCopy())
            info().volumes.back().isListedFromRecord = true;
        if (walker.gaveCopy() || (header->kind == HeaderKind::File && header->entry.codec == Codec::Stored &&
                                  header->entry.size > limits::storedSizeAlwaysVerified))
            marks.push_back(walker.markOfHeader());
        m_builder.add(*header);
        if (m_options.onSnapshot && (count < 1024 || count % 256 == 0) && Clock::now() >= m_nextSnapshot)
            takeSnapshot();
    }
    info().volumes.back().marks =
        marks.empty() ? nullptr : std::make_shared<const std::vector<HeaderMark>>(std::move(marks));
    if (walker.recordDisagrees())
        m_builder.addProblem({.kind = ErrorKind::QuickOpenDisagrees, .file = walker.file().path()});
    return m_builder.awaitsContinuation() ? true : goesOn;
}

void SetScanner::takeQuickOpenRecord(VolumeWalker& walker) {
    std::optional<QuickOpenRecord> record;
    // Whatever is wrong here, the walk through the real headers will meet it.
    faultOf([&] {
        Header* const header = m_options.quickOpen != QuickOpen::Ignore ? walker.quickOpenHeader() : nullptr;
        if (header == nullptr || header->entry.size > limits::quickOpenSize)
            return;
        header->entry.volume = static_cast<u16>(info().volumes.size() - 1);
        if (std::optional<std::string> data = m_builder.readSmall(header->entry))
            record.emplace(header->offset, std::move(*data));
    });
    if (!record)
        return;
    const bool trusts = m_options.quickOpen == QuickOpen::Trust;
    if (trusts && m_options.onSnapshot) {
        // Snapshots come before it is known which copies are used.
        const auto marks = std::make_shared<std::vector<HeaderMark>>();
        for (const QuickOpenRecord::Copy& copy : record->copies())
            marks->push_back(HeaderMark::of(copy.offset, record->bytesOf(copy)));
        info().volumes.back().marks = marks;
    }
    walker.useRecord(std::move(*record), trusts);
}

void SetScanner::checkVolumeCount() {
    if (info().volumes.size() >= limits::volumeCount)
        fail({.kind = ErrorKind::TooManyVolumes, .limit = limits::volumeCount});
}

void SetScanner::recordDamage(VolumeWalker& walker) {
    info().volumes.back().damagedHeaders = true;
    m_builder.markGap();
    for (Error& problem : walker.takeProblems())
        m_builder.addProblem(std::move(problem));
}

void SetScanner::takeSnapshot() {
    if (!m_options.onSnapshot)
        return;
    m_options.onSnapshot(std::make_shared<Archive>(m_builder.snapshot(), m_options.encoding, m_job.control));
    m_snapshotInterval = std::min<Clock::duration>(m_snapshotInterval * 8, std::chrono::seconds(1));
    m_nextSnapshot = Clock::now() + m_snapshotInterval;
}

} // namespace rarebit
