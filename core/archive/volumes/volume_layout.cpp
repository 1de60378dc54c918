#include "core/archive/volumes/volume_layout.h"

#include "core/base/limits.h"

#include <algorithm>
#include <utility>

namespace rarebit {
namespace {

using Ground = VolumeLayout::Ground;
using Place = VolumeLayout::Place;

class LayoutBuilder {
public:
    LayoutBuilder(VolumeFolder& folder, const VolumeClues& clues, const LayoutRules& rules,
                  const JobControl& control)
        : m_folder(folder), m_clues(clues), m_rules(rules), m_control(control) {
        // Where the given volume's number is unknown, its place is moved to the right one at the end.
        m_layout.givenNumber = clues.givenNumber.value_or(limits::volumeCount);
        take(m_layout.givenNumber, {&folder.given()});
    }

    VolumeLayout build() {
        u64 first = m_layout.givenNumber;
        for (turn(false); first > 0 && (isNumbered() || (m_neighbour != nullptr && m_neighbour->head));)
            fill(--first);
        u64 last = m_layout.givenNumber;
        for (turn(true); last - first < limits::volumeCount && goesOnAfter(last);)
            fill(++last);
        const u64 lastFound = m_layout.places.rbegin()->first;
        m_layout.holes = std::min(last, lastFound + 1) - first + 1 - m_layout.places.size();
        renumberFrom(first);
        return std::move(m_layout);
    }

private:
    bool isNumbered() const { return m_clues.givenNumber.has_value(); }
    const std::optional<Seam>& inwardSeam(const VolumeFacts& volume) const {
        return m_forward ? volume.head : volume.tail;
    }
    const std::optional<Seam>& outwardSeam(const VolumeFacts& volume) const {
        return m_forward ? volume.tail : volume.head;
    }
    Fit fitBeside(const VolumeFacts& inner, const VolumeFacts& outer) const {
        return m_forward ? fitOf(inner, outer) : fitOf(outer, inner);
    }

    void turn(bool forward) {
        m_forward = forward;
        m_neighbour = m_nearest = &m_folder.given();
        m_nearestNumber = m_layout.givenNumber;
        m_stranger = nullptr;
    }

    bool goesOnAfter(u64 number) {
        if (m_neighbour != nullptr)
            return m_neighbour->tail || m_neighbour->goesOn.value_or(namedPath(number + 1).has_value());
        if (!isNumbered() || number - m_nearestNumber > limits::volumeGap)
            return false;
        if (!m_lastStated) {
            m_lastStated = 0;
            for (const VolumeFacts* volume : m_folder.all())
                m_lastStated = std::max(m_lastStated, volume->number);
        }
        return number < m_clues.lastNamedNumber || number < m_lastStated;
    }

    std::optional<std::string> namedPath(u64 number) const {
        return isNumbered() ? m_clues.namedPath(number) : std::nullopt;
    }

    void take(u64 number, Place place) {
        m_layout.places[number] = place;
        m_used.insert(place.volume);
        if (const std::optional<NameReading> reading = lenientReadingOf(place.volume->path))
            m_families.insert(reading->family);
        m_neighbour = m_nearest = place.volume;
        m_nearestNumber = number;
        m_stranger = nullptr;
    }

    void fill(u64 number) {
        m_control.checkpoint();
        const std::optional<Place> place = choose(number);
        if (place && place->volume != nullptr)
            take(number, *place);
        else
            m_neighbour = nullptr;
    }

    std::optional<Place> choose(u64 number) {
        if (const auto settled = m_clues.settled.find(number); settled != m_clues.settled.end()) {
            const std::optional<std::string>& path = settled->second;
            return Place{path ? m_folder.volumeAt(*path) : nullptr};
        }
        const VolumeFacts* const named = namedVolume(number);
        if (named != nullptr && !named->flawed)
            return Place{named};

        std::vector<std::string> doubts;
        std::vector<Place> options = optionsFor(number, doubts);
        // A sound file beats a broken download of it, under whatever name.
        const auto isFlawed = [](const Place& option) { return option.volume->flawed; };
        if (named != nullptr || !std::ranges::all_of(options, isFlawed))
            std::erase_if(options, isFlawed);
        if (options.size() > 1 && !m_rules.leavesForksOpen) {
            const size_t fork = m_layout.forks.size();
            m_layout.forks.push_back(options.size());
            return options.at(fork < m_rules.choices.size() ? m_rules.choices[fork] : 0);
        }
        if (options.size() == 1)
            return options.front();
        if (named != nullptr)
            return Place{named};
        if (!options.empty())
            doubts.clear();
        for (const Place& option : options)
            doubts.push_back(option.volume->path);
        if (!doubts.empty())
            m_layout.doubts[number] = std::move(doubts);
        return std::nullopt;
    }

    bool sharesFileWithNearest(const VolumeFacts& volume) const {
        const std::optional<Seam>& seam = inwardSeam(volume);
        const std::optional<Seam>& ours = outwardSeam(*m_nearest);
        return seam && ours && seam->isSameFile(*ours);
    }

    const VolumeFacts* namedVolume(u64 number) {
        const std::optional<std::string> path = namedPath(number);
        const VolumeFacts* const volume = path ? m_folder.volumeAt(*path) : nullptr;
        const VolumeFacts* const stranger = std::exchange(m_stranger, volume);
        if (volume == nullptr || m_used.contains(volume) || volume->number.value_or(number) != number)
            return nullptr;
        if (m_neighbour != nullptr)
            return fitBeside(*m_neighbour, *volume) != Fit::None ? volume : nullptr;
        // What carries on a stranger is one too.
        const bool isStrangers = stranger != nullptr && inwardSeam(*volume) &&
                                 fitBeside(*stranger, *volume) == Fit::Likely &&
                                 !sharesFileWithNearest(*volume);
        return isStrangers ? nullptr : volume;
    }

    /// The number that a file's name gives it, if the name is like those of our volumes.
    std::optional<u64> numberByCopyName(const VolumeFacts& volume) const {
        const std::optional<NameReading> reading =
            isNumbered() ? lenientReadingOf(volume.path) : std::nullopt;
        return reading && m_families.contains(reading->family) ? std::optional(reading->number)
                                                               : std::nullopt;
    }

    /// Whether its name puts it in a set which has a file of its own where we have ours.
    bool hasOtherSet(const VolumeFacts& volume, u64 number, bool copiesCountAsOurs) {
        for (const u64 taken : {m_nearestNumber, m_layout.givenNumber}) {
            const VolumeFacts* const ours = m_layout.places.at(taken).volume;
            const std::vector<const VolumeFacts*> theirs =
                m_folder.namesakesOf(volume, static_cast<i64>(taken - number));
            if (!theirs.empty())
                return std::ranges::none_of(theirs, [&](const VolumeFacts* other) {
                    return other == ours || (copiesCountAsOurs && other->fingerprint == ours->fingerprint);
                });
        }
        return false;
    }

    enum class Standing : u8 { Out, Doubtful, ByHeaders, ByCopyName };

    Standing standingOf(const VolumeFacts& volume, u64 number) {
        const Fit fit = m_neighbour != nullptr ? fitBeside(*m_neighbour, volume) : Fit::Possible;
        const bool madeOtherwise =
            volume.kind.volume && m_nearest->kind.volume && volume.options != m_nearest->options;
        if (fit == Fit::None || madeOtherwise || m_used.contains(&volume) || (number == 0 && volume.head))
            return Standing::Out;
        const std::optional<u64> byName = numberByCopyName(volume);
        const bool hasCopyName = byName == number;
        const bool contested = hasOtherSet(volume, number, hasCopyName);
        // Without a stated number, all volumes inside one large file look alike: only the name can tell.
        if (!hasCopyName && (contested || (byName && !volume.number)))
            return Standing::Out;
        if (m_rules.refuted.contains(&volume))
            return Standing::Doubtful;
        if (hasCopyName && !contested)
            return Standing::ByCopyName;
        const bool bridgesGap = volume.number && m_layout.doubts.empty() && sharesFileWithNearest(volume);
        if (m_neighbour != nullptr ? fit == Fit::Likely : bridgesGap)
            return Standing::ByHeaders;
        return m_neighbour != nullptr && volume.number ? Standing::Doubtful : Standing::Out;
    }

    std::vector<Place> optionsFor(u64 number, std::vector<std::string>& doubts) {
        std::vector<Place> options;
        for (const VolumeFacts* volume : isNumbered() ? m_folder.candidatesFor(number) : m_folder.all()) {
            m_control.checkpoint();
            const Standing standing = standingOf(*volume, number);
            if (standing == Standing::Doubtful)
                doubts.push_back(volume->path);
            else if (standing != Standing::Out)
                options.push_back(
                    {volume, standing == Standing::ByCopyName ? Ground::CopyName : Ground::Headers});
        }
        if (m_rules.tellsCopiesApart)
            return options;
        if (std::ranges::count(options, Ground::CopyName, &Place::ground) > 0)
            std::erase_if(options, [](const Place& option) { return option.ground != Ground::CopyName; });
        std::set<u64> seen;
        std::erase_if(options,
                      [&](const Place& option) { return !seen.insert(option.volume->fingerprint).second; });
        return options;
    }

    void renumberFrom(u64 first) {
        const auto shift = [&](auto& byNumber) {
            for (auto& [number, value] : std::exchange(byNumber, {}))
                byNumber[number - first] = std::move(value);
        };
        shift(m_layout.places);
        shift(m_layout.doubts);
        m_layout.givenNumber -= first;
    }

    VolumeFolder& m_folder;
    const VolumeClues& m_clues;
    const LayoutRules& m_rules;
    const JobControl& m_control;
    VolumeLayout m_layout;
    std::set<const VolumeFacts*> m_used;
    std::set<std::string> m_families;
    std::optional<u64> m_lastStated;

    bool m_forward = false;
    const VolumeFacts* m_neighbour = nullptr; ///< One step inwards; null in a gap.
    const VolumeFacts* m_nearest = nullptr;   ///< The last one taken.
    u64 m_nearestNumber = 0;
    const VolumeFacts* m_stranger = nullptr; ///< Had the expected name one step inwards, and was not taken.
};

} // namespace

VolumeLayout layOutVolumes(VolumeFolder& folder, const VolumeClues& clues, const LayoutRules& rules,
                           const JobControl& control) {
    return LayoutBuilder(folder, clues, rules, control).build();
}

} // namespace rarebit
