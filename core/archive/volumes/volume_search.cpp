#include "core/archive/volumes/volume_search.h"

#include "core/archive/reading/run_reader.h"
#include "core/archive/runs.h"

#include <algorithm>
#include <utility>

namespace rarebit {
namespace {

constexpr size_t mostLayouts = 128;
/// How much is decoded to confirm the only layout that the headers allow, and to choose among several.
constexpr u64 workToConfirm = 64 * MiB;
constexpr u64 workToChoose = 2 * GiB;

struct Trial {
    std::set<const VolumeFacts*>
        refuted; ///< A file that crosses into them fails, though its parts are sound.
    size_t holes = 0;
    size_t failures = 0;

    auto rank() const { return std::tuple(!refuted.empty(), holes, failures); }
};

class VolumeSearch {
public:
    VolumeSearch(VolumeFolder& folder, const VolumeClues& clues, const LayoutScanner& scan, Job& job)
        : m_folder(folder), m_clues(clues), m_scan(scan), m_job(job.control, m_nobody) {
        m_job.memoryLimit = job.memoryLimit;
    }

    VolumeLayout run() {
        size_t tried = 0;
        for (const bool tellsCopiesApart : {true, false}) {
            const std::vector<VolumeLayout> layouts = allLayouts(tellsCopiesApart);
            if (layouts.size() == 1)
                return confirmed({.tellsCopiesApart = tellsCopiesApart});
            if (layouts.size() == std::exchange(tried, layouts.size()))
                continue;
            if (const VolumeLayout* const winner = winnerOf(layouts))
                return *winner;
        }
        return confirmed({.leavesForksOpen = true});
    }

private:
    VolumeLayout layOut(const LayoutRules& rules) {
        return layOutVolumes(m_folder, m_clues, rules, m_job.control);
    }

    /// None if there are too many.
    std::vector<VolumeLayout> allLayouts(bool tellsCopiesApart) {
        std::vector<VolumeLayout> layouts;
        for (LayoutRules rules{.tellsCopiesApart = tellsCopiesApart}; layouts.size() < mostLayouts;) {
            const std::vector<size_t>& forks = layouts.emplace_back(layOut(rules)).forks;
            if (forks.size() >= mostLayouts ||
                std::ranges::any_of(forks, [](size_t count) { return count > mostLayouts; }))
                break;
            rules.choices.resize(forks.size());
            while (!rules.choices.empty() && ++rules.choices.back() == forks[rules.choices.size() - 1])
                rules.choices.pop_back();
            if (rules.choices.empty())
                return layouts;
        }
        return {};
    }

    VolumeLayout confirmed(LayoutRules rules) {
        for (;;) {
            VolumeLayout layout = layOut(rules);
            // Headers without numbers say nothing of the order, or of a volume that is missing in between.
            const std::optional<Trial> trial =
                tryOut(layout, m_folder.given().number ? workToConfirm : workToChoose, false);
            if (!trial || trial->refuted.empty())
                return layout;
            rules.refuted.insert(trial->refuted.begin(), trial->refuted.end());
            rules.leavesForksOpen = true;
        }
    }

    const VolumeLayout* winnerOf(const std::vector<VolumeLayout>& layouts) {
        const VolumeLayout* winner = nullptr;
        Trial best;
        bool tied = false;
        for (const VolumeLayout& layout : layouts) {
            const std::optional<Trial> trial = tryOut(layout, workToChoose / layouts.size(), true);
            if (!trial)
                return nullptr;
            if (winner == nullptr || trial->rank() < best.rank()) {
                winner = &layout;
                best = *trial;
                tied = false;
            } else if (trial->rank() == best.rank()) {
                tied = tied || !haveSameHeaders(layout, *winner);
            }
        }
        return tied || !best.refuted.empty() ? nullptr : winner;
    }

    static bool haveSameHeaders(const VolumeLayout& a, const VolumeLayout& b) {
        const auto identity = [](const auto& place) {
            return std::pair(place.first, place.second.volume->fingerprint);
        };
        return std::ranges::equal(a.places, b.places, {}, identity, identity);
    }

    /// The volumes of an entry whose places are in question.
    static std::vector<const VolumeFacts*> suspectsOf(const Entry& entry, const VolumeLayout& layout,
                                                      bool amongRivals) {
        std::vector<const VolumeFacts*> suspects;
        const u64 last = entry.isSplit() ? entry.details().parts.back().volume : entry.volume;
        for (auto place = layout.places.lower_bound(entry.volume);
             place != layout.places.end() && place->first <= last; ++place) {
            if (place->second.ground == VolumeLayout::Ground::Headers ||
                (amongRivals && place->second.ground == VolumeLayout::Ground::CopyName))
                suspects.push_back(place->second.volume);
        }
        return suspects;
    }

    /// Nothing if it would take more than `allowedWork`.
    std::optional<Trial> tryOut(const VolumeLayout& layout, u64 allowedWork, bool amongRivals) {
        Trial trial{.refuted = {}, .holes = layout.holes};
        if (!amongRivals && std::ranges::none_of(layout.places, [](const auto& place) {
                return place.second.ground == VolumeLayout::Ground::Headers;
            }))
            return trial;
        const std::shared_ptr<const Archive> archive = m_scan(layout, m_job);
        std::vector<bool> wanted(archive->size());
        for (EntryId id = 0; id < archive->size(); ++id) {
            const Entry& entry = archive->entry(id);
            wanted[id] = (amongRivals || entry.isSplit()) &&
                         !suspectsOf(entry, layout, amongRivals).empty() &&
                         !gapIn(entry, archive->info().volumes);
        }
        const RunPlan plan(*archive, wanted);
        const u64 work = workOf(*archive, plan);
        if (work > allowedWork)
            return std::nullopt;
        m_job.control.addWork(work);
        HelperPool nobody;
        RunReader reader(*archive, m_job, nobody, false);
        for (size_t run = 0; run < plan.size(); ++run) {
            if (windowSizeOf(*archive, plan.members(run)) > m_job.memoryLimit)
                return std::nullopt;
            reader.start(plan.members(run));
            judgeRun(*archive, plan.members(run), reader, layout, amongRivals, trial);
        }
        return trial;
    }

    static void judgeRun(const Archive& archive, std::span<const EntryId> members, RunReader& reader,
                         const VolumeLayout& layout, bool amongRivals, Trial& trial) {
        // In a solid run only the first failure says anything: the rest follow from it.
        for (const EntryId id : members) {
            const std::optional<Error> error = reader.readNext(nullptr);
            if (!error)
                continue;
            if (categoryOf(error->kind) != Category::Damage)
                return;
            ++trial.failures;
            if (archive.entry(id).isSplit() && !reader.failedInItsParts())
                std::ranges::copy(suspectsOf(archive.entry(id), layout, amongRivals),
                                  std::inserter(trial.refuted, trial.refuted.end()));
            return;
        }
    }

    VolumeFolder& m_folder;
    const VolumeClues& m_clues;
    const LayoutScanner& m_scan;
    Questions m_nobody;
    Job m_job;
};

} // namespace

VolumeLayout searchVolumes(VolumeFolder& folder, const VolumeClues& clues, const LayoutScanner& scan,
                           Job& job) {
    return VolumeSearch(folder, clues, scan, job).run();
}

} // namespace rarebit
