#include "core/search/search_entries.h"

#include "core/archive/open_archive.h"
#include "core/search/entry_copies.h"
#include "core/search/inner_groups.h"
#include "core/search/search_files.h"

#include <algorithm>

namespace rarebit {
namespace {

std::string joinedPath(std::string_view entryPath, const std::string& innerPath) {
    return innerPath.empty() ? std::string(entryPath) : std::string(entryPath) + '/' + innerPath;
}

/// What stays the same at every depth.
struct SearchTerms {
    const TextFinder finder;
    const InnerLimits limits;
    UnpackBudget budget;
};

/// Searches one archive: first its files, and then the RAR archives among them, which it reads a second time.
/// So nothing is copied unless it is known to be an archive.
class ArchiveSearch {
public:
    ArchiveSearch(SearchTerms& terms, Selection selection, Job& job, HitHandler onHit)
        : m_terms(terms),
          m_selection(std::move(selection)),
          m_archive(m_selection.tree->archive()),
          m_job(job),
          m_onHit(std::move(onHit)),
          m_room(terms.limits.heldSize) {}

    Report run() {
        m_files = searchFiles(m_selection, m_terms.finder, m_job, m_paysAsItReads ? &m_terms.budget : nullptr,
                              m_onHit);
        try {
            if (!m_files.innerArchives.empty() && !m_files.report.wasCancelled())
                searchInnerArchives();
        } catch (...) {
            m_files.report.problems.push_back(currentError());
        }
        for (auto& [id, ownHit] : m_files.innerArchives) {
            if (ownHit)
                m_onHit({id, std::move(*ownHit)});
        }
        std::ranges::stable_sort(m_files.report.problems, {}, [](const Error& problem) {
            return problem.entry.value_or(JobControl::noEntry);
        });
        return std::move(m_files.report);
    }

private:
    /// The entries that are still to be opened, by path.
    using Unopened = std::map<std::string, EntryId>;

    void searchInnerArchives() {
        std::set<EntryId> archives;
        for (const auto& [id, ownHit] : m_files.innerArchives) {
            if (m_depth < m_terms.limits.depth)
                archives.insert(id);
            else
                addProblem(id, {.kind = ErrorKind::InnerArchiveTooDeep, .limit = m_terms.limits.depth});
        }
        std::vector<InnerGroup> groups;
        std::vector<EntryId> reads;
        for (InnerGroup& group : groupInnerArchives(m_archive, archives, m_room / 4)) {
            if (group.size > m_room) {
                for (const auto& [path, id] : archivesIn(group))
                    addProblem(id, lackOfRoom());
            } else if (!archivesIn(group).empty()) {
                reads.insert(reads.end(), group.members.begin(), group.members.end());
                m_job.control.addWork(group.size);
                groups.push_back(std::move(group));
            }
        }
        EntryReader reader(m_selection.tree->sharedArchive(), m_job);
        reader.expect(reads);
        for (const InnerGroup& group : groups)
            searchGroup(group, reader);
    }

    Unopened archivesIn(const InnerGroup& group) const {
        Unopened archives;
        for (const EntryId id : group.members) {
            if (m_files.innerArchives.contains(id))
                archives.emplace(m_archive.path(id), id);
        }
        return archives;
    }

    void searchGroup(const InnerGroup& group, EntryReader& reader) {
        const auto held = std::make_shared<EntryCopies>();
        const auto approve = [&](u64 size) {
            if (size > m_room - held->size())
                fail(lackOfRoom());
            m_terms.budget.spend(size);
        };
        Unopened unopened = archivesIn(group);
        for (const EntryId id : group.members) {
            const std::string path(m_archive.path(id));
            if (std::optional<Error> error = held->add(reader, id, path, approve);
                error && unopened.erase(path) > 0)
                addProblem(id, std::move(*error));
        }
        while (!unopened.empty())
            searchNextArchive(held, unopened);
    }

    void searchNextArchive(const std::shared_ptr<EntryCopies>& held, Unopened& unopened) {
        const auto [path, given] = *unopened.begin();
        std::vector<EntryId> volumes{given};
        // Nobody is asked about an inner archive. Our own decoder keeps its memory meanwhile.
        Questions nobody;
        Job job(m_job.control, nobody);
        job.threads = m_job.threads;
        job.memoryLimit = m_job.memoryLimit / 2;
        try {
            const std::shared_ptr<Keyring> keyring(m_selection.tree, &m_archive.keyring());
            const std::shared_ptr<const Archive> inner = openArchive(path, {held, keyring}, job);
            volumes = takeVolumes(inner->info(), unopened);
            searchInside(inner, volumes, job, held->size());
        } catch (const Failure& failure) {
            m_job.control.checkpoint();
            // A program can hold the signature without being a self-extractor.
            if (failure.category() != Category::NotFound)
                addProblem(volumes.front(), failure.error());
        }
        unopened.erase(path);
    }

    /// In the order of the set. Never empty: the one that was opened is among them.
    static std::vector<EntryId> takeVolumes(const ArchiveInfo& info, Unopened& unopened) {
        std::vector<EntryId> volumes;
        const auto take = [&](const std::string& path) {
            if (const auto taken = unopened.extract(path))
                volumes.push_back(taken.mapped());
        };
        for (const Volume& volume : info.volumes) {
            if (volume.state == Volume::State::Present)
                take(volume.path);
        }
        take(info.path);
        return volumes;
    }

    void searchInside(const std::shared_ptr<const Archive>& inner, const std::vector<EntryId>& volumes,
                      Job& job, u64 heldSize) {
        const bool isPaid = m_terms.budget.spendInAdvance(*inner);
        std::vector<EntryHit> hits;
        ArchiveSearch search(m_terms, {std::make_shared<EntryTree>(inner, job.control)}, job,
                             [&](EntryHit found) { hits.push_back(std::move(found)); });
        search.m_depth = m_depth + 1;
        search.m_room = m_room - heldSize;
        search.m_paysAsItReads = !isPaid;
        Report report = search.run();
        m_job.control.checkpoint();

        for (const Error& problem : inner->info().problems) {
            if (categoryOf(problem.kind) != Category::Notice)
                addProblem(volumes.front(), problem);
        }
        for (Error& problem : report.problems)
            addProblem(volumes.front(), std::move(problem));
        if (hits.empty())
            return;
        // A stored file shows in the bytes of its archive too, and is one hit.
        for (const EntryId id : volumes)
            m_files.innerArchives.at(id).reset();
        std::ranges::stable_sort(hits, {}, &EntryHit::entry);
        for (EntryHit& found : hits) {
            found.hit.innerPath = pathOfHit(*inner, found);
            m_onHit({volumes.front(), std::move(found.hit)});
        }
    }

    Error lackOfRoom() const {
        return {.kind = ErrorKind::InnerArchiveTooLarge, .limit = m_terms.limits.heldSize};
    }

    /// A path that the problem has already lies within the entry.
    void addProblem(EntryId id, Error problem) {
        problem.entry = id;
        problem.entryPath = joinedPath(m_archive.path(id), problem.entryPath);
        m_files.report.problems.push_back(std::move(problem));
    }

    SearchTerms& m_terms;
    Selection m_selection;
    const Archive& m_archive;
    Job& m_job;
    HitHandler m_onHit;
    u64 m_room; ///< For holding inner archives; those around this one have the rest.
    unsigned m_depth = 0;
    bool m_paysAsItReads = false;
    SearchedFiles m_files;
};

} // namespace

Report searchEntries(const Selection& selection, const TextQuery& query, Job& job, const HitHandler& onHit,
                     const InnerLimits& innerLimits) {
    SearchTerms terms{TextFinder(query), innerLimits, UnpackBudget(innerLimits.unpackedSize)};
    return ArchiveSearch(terms, selection, job, onHit).run();
}

void reserveRoomForSearch() {
    // At each depth, one for the held archives and one for what the reader sets aside.
    for (unsigned count = 0; count < 2 * limits::innerArchiveDepth; ++count)
        ScratchFile::reserve();
}

std::string pathOfHit(const Archive& archive, const EntryHit& found) {
    return joinedPath(archive.path(found.entry), found.hit.innerPath);
}

} // namespace rarebit
