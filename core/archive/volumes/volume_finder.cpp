#include "core/archive/volumes/volume_finder.h"

#include "core/base/limits.h"

#include <algorithm>
#include <cerrno>
#include <ranges>

namespace rarebit {
namespace {

std::string listOf(const std::vector<std::string>& paths) {
    constexpr size_t mostNamed = 8;
    std::string list;
    for (const std::string& path : std::span(paths).first(std::min(paths.size(), mostNamed)))
        list.append(list.empty() ? "" : ", ").append(path);
    return paths.size() > mostNamed ? list + ", …" : list;
}

} // namespace

VolumeFinder::VolumeFinder(Surroundings surroundings, std::unique_ptr<VolumeWalker> given)
    : m_around(std::move(surroundings)),
      m_given(std::move(given)),
      m_givenPath(m_given->file().path()),
      m_kind(VolumeFacts::Kind::of(*m_given)),
      m_prefersNumberedNames(m_given->flags().value_or(ArchiveFlags()).numberedVolumeNames),
      m_statedNumber(m_given->flags().value_or(ArchiveFlags()).volumeNumber) {
    if (m_statedNumber != 0U)
        m_statedNumber = m_givenFacts.emplace(VolumeFacts::read(*m_given)).number;
    m_names.emplace_back(m_around.storage, m_givenPath, m_prefersNumberedNames, m_statedNumber);
    m_givenNumber = m_statedNumber.value_or(numberByName());
    if (m_givenNumber >= limits::volumeCount && m_statedNumber)
        fail({.kind = ErrorKind::TooManyVolumes, .limit = limits::volumeCount});
    if (m_statedNumber != 0U && !namesLeadBack())
        search();
}

std::unique_ptr<VolumeWalker> VolumeFinder::open(const std::string& path) {
    return std::make_unique<VolumeWalker>(m_around.storage.open(path), m_around.keyring, m_around.keyBudget,
                                          m_around.job);
}

std::optional<std::string> VolumeFinder::namedPath(u64 number) const {
    for (const VolumeNames& names : std::views::reverse(m_names)) {
        if (names.existingPaths().contains(number))
            return names.pathOf(number);
    }
    return std::nullopt;
}

u64 VolumeFinder::numberByName() const {
    const u64 number = m_names[0].numberOf(fileNameOf(m_givenPath)).value_or(0);
    return number < limits::volumeCount ? number : 0;
}

bool VolumeFinder::exists(u64 number) const {
    return (m_layout && m_layout->places.contains(number)) || namedPath(number);
}

bool VolumeFinder::laterOneExists(u64 number) const {
    return (m_layout && m_layout->places.rbegin()->first > number) ||
           std::ranges::any_of(m_names, [&](const VolumeNames& names) {
               const auto later = names.existingPaths().upper_bound(number);
               return later != names.existingPaths().end() && later->first - number <= limits::volumeGap;
           });
}

VolumeFolder& VolumeFinder::folder() {
    if (m_folder)
        return *m_folder;
    m_folder =
        std::make_unique<VolumeFolder>(m_around.storage, m_around.keyring, m_around.job.control,
                                       m_givenFacts ? *m_givenFacts : VolumeFacts::read(*open(m_givenPath)));
    for (const VolumeNames& names : m_names)
        m_folder->addFolder(folderOf(names.pathOf(0)));
    return *m_folder;
}

/// The scan starts at the first volume, so it must be known beforehand that this is the given one's first.
bool VolumeFinder::namesLeadBack() {
    const VolumeFacts* later = &folder().given();
    for (u64 number = m_givenNumber; number-- > 0;) {
        const std::optional<std::string> path = namedPath(number);
        const VolumeFacts* const volume = path ? folder().volumeAt(*path) : nullptr;
        if (volume == nullptr || volume->number.value_or(number) != number ||
            fitOf(*volume, *later) == Fit::None)
            return false;
        later = volume;
    }
    return !later->head;
}

/// Whether the files that the names count as volumes are archives of their own, such as other episodes.
bool VolumeFinder::guessIsWrong() {
    constexpr u64 reach = 3;
    const VolumeFacts& given = folder().given();
    bool anyArchive = false;
    for (u64 number = m_givenNumber - std::min(m_givenNumber, reach); number <= m_givenNumber + reach;
         ++number) {
        const std::optional<std::string> path = namedPath(number);
        if (!path || *path == m_givenPath || folder().factsOf(*path) == nullptr)
            continue;
        anyArchive = true;
        const VolumeFacts* const volume = folder().volumeAt(*path);
        if (volume == nullptr || number == m_givenNumber)
            continue;
        const Fit fit = number < m_givenNumber ? fitOf(*volume, given) : fitOf(given, *volume);
        if (volume->number ? volume->number == number : fit == Fit::Likely)
            return false;
    }
    return anyArchive;
}

const VolumeLayout& VolumeFinder::search() {
    const bool mayRenumber = !m_statedNumber && m_settled.empty();
    if (m_names[0].isGuess() && guessIsWrong())
        m_names[0].giveUpGuess(m_givenPath);
    VolumeClues clues{m_givenNumber, [this](u64 number) { return namedPath(number); }, 0, m_settled};
    if (mayRenumber) {
        const bool isLoneGuess = m_names[0].isGuess() && m_names[0].existingPaths().size() <= 1;
        u64 number = isLoneGuess ? 0 : numberByName();
        if (number == 0)
            number = lenientReadingOf(m_givenPath).value_or(NameReading()).number % limits::volumeCount;
        clues.givenNumber = number > 0 || !folder().given().head ? std::optional(number) : std::nullopt;
    }
    for (const VolumeNames& names : m_names) {
        if (!names.existingPaths().empty())
            clues.lastNamedNumber = std::max(clues.lastNamedNumber, names.existingPaths().rbegin()->first);
    }
    const VolumeLayout& layout =
        m_layout.emplace(searchVolumes(folder(), clues, m_around.scanLayout, m_around.job));
    m_givenNumber = layout.givenNumber;
    return layout;
}

VolumeFinder::Result VolumeFinder::tryPath(const std::string& path, u64 number,
                                           const std::function<bool(VolumeWalker&)>& continuesScan,
                                           bool& flawed) {
    Result result{.absent = {.path = path}};
    try {
        std::unique_ptr<VolumeWalker> walker = open(path);
        result.absent.state = Volume::State::Foreign;
        if (!m_kind.admits(VolumeFacts::Kind::of(*walker)))
            return result;
        std::optional<u64> stated = walker->flags().value_or(ArchiveFlags()).volumeNumber;
        if (m_kind.container == Container::Rar5) {
            flawed = !walker->endsWithEndHeader();
        } else {
            const VolumeFacts facts = VolumeFacts::read(*walker);
            stated = facts.number;
            flawed = facts.flawed;
        }
        if (stated.value_or(number) == number && continuesScan(*walker))
            result.walker = std::move(walker);
    } catch (const Fault& failure) {
        result.absent.state =
            failure.category() == Category::Password ? Volume::State::Foreign : Volume::State::Missing;
        if (failure.error().kind == ErrorKind::VolumesOnPipe)
            result.absent = {.path = {}, .state = Volume::State::BeyondPipe};
        else if (failure.category() != Category::Password && failure.error().systemCode != ENOENT)
            result.problems.push_back(failure.error());
    }
    return result;
}

VolumeFinder::Result VolumeFinder::takeFromLayout(u64 number,
                                                  const std::function<bool(VolumeWalker&)>& continuesScan) {
    const VolumeLayout& layout = m_layout ? *m_layout : search();
    const std::string expected = namedPath(number).value_or(m_names[0].pathOf(number));
    bool flawed = false;
    if (const auto place = layout.places.find(number); place != layout.places.end()) {
        const std::string& path = place->second.volume->path;
        Result result = tryPath(path, number, continuesScan, flawed);
        if (result.walker && place->second.ground != VolumeLayout::Ground::Named)
            result.problems.push_back(
                {.kind = ErrorKind::VolumeUnderOtherName, .file = path, .number = number + 1});
        return result;
    }
    // Only to learn why the file of that name will not do.
    Result result = tryPath(expected, number, [](VolumeWalker&) { return false; }, flawed);
    if (const auto doubt = layout.doubts.find(number); doubt != layout.doubts.end())
        result.problems.push_back({.kind = ErrorKind::VolumeInDoubt,
                                   .file = expected,
                                   .text = listOf(doubt->second),
                                   .number = number + 1});
    return result;
}

VolumeFinder::Result VolumeFinder::find(u64 number, const std::function<bool(VolumeWalker&)>& continuesScan) {
    Result result;
    bool flawed = false;
    if (number == m_givenNumber)
        result.walker = std::move(m_given);
    else if (!m_layout)
        result =
            tryPath(namedPath(number).value_or(m_names[0].pathOf(number)), number, continuesScan, flawed);
    if (!result.walker || flawed)
        result = takeFromLayout(number, continuesScan);
    m_settled[number] = result.walker ? std::optional(result.walker->file().path()) : std::nullopt;
    return result;
}

bool VolumeFinder::ask(u64 number) {
    const VolumeAnswer answer = m_around.job.questions.askForVolume(m_names[0].pathOf(number));
    m_around.job.control.checkpoint();
    if (answer.choice == VolumeAnswer::Choice::Skip)
        return false;
    m_settled.erase(number);
    for (VolumeNames& names : m_names)
        names.refresh();
    if (answer.choice == VolumeAnswer::Choice::Locate) {
        m_settled[number] = answer.path;
        m_names.emplace_back(m_around.storage, answer.path, m_prefersNumberedNames, number);
    }
    m_layout.reset();
    m_folder.reset();
    search();
    return true;
}

} // namespace rarebit
