#include "core/search/search_files.h"

#include "core/search/archive_sniffer.h"

namespace rarebit {
namespace {

/// What the threads of a search share.
struct FileFindings {
    const HitHandler& onHit;
    std::mutex mutex{};
    std::map<EntryId, std::optional<TextHit>> innerArchives{};
    std::vector<std::pair<EntryId, std::string_view>> otherArchives{};
};

class Searcher final : public EntryInspector {
public:
    Searcher(TextFinder finder, UnpackBudget* budget, FileFindings& findings)
        : m_finder(std::move(finder)), m_budget(budget), m_findings(findings) {}

    void write(Bytes data) override {
        if (m_budget != nullptr)
            m_budget->spend(data.size());
        m_sniffer.write(data);
        m_finder.write(data);
    }
    bool canRestart() const override { return true; }
    void restart() override {
        m_sniffer.start();
        m_finder.start();
    }

    void conclude(EntryId id, const std::optional<Error>& error) override {
        // A wrong key gives noise, and noise holds any short text.
        if (error && categoryOf(error->kind) == Category::Password)
            return;
        std::optional<TextHit> hit = m_finder.finish();
        const bool mayBeRar = !error && m_sniffer.mayBeRar();
        const std::string_view otherFormat = error || mayBeRar ? std::string_view() : m_sniffer.otherFormat();
        if (!hit && !mayBeRar && otherFormat.empty())
            return;
        const std::lock_guard lock(m_findings.mutex);
        if (!otherFormat.empty())
            m_findings.otherArchives.emplace_back(id, otherFormat);
        if (mayBeRar)
            m_findings.innerArchives.emplace(id, std::move(hit));
        else if (hit)
            m_findings.onHit({id, std::move(*hit)});
    }

private:
    TextFinder m_finder;
    ArchiveSniffer m_sniffer;
    UnpackBudget* m_budget;
    FileFindings& m_findings;
};

} // namespace

SearchedFiles searchFiles(const Selection& selection, const TextFinder& finder, Job& job,
                          UnpackBudget* budget, const HitHandler& onHit) {
    FileFindings findings{onHit};
    Report report =
        inspectEntries(selection, job, [&] { return std::make_unique<Searcher>(finder, budget, findings); });
    for (const auto& [id, format] : findings.otherArchives)
        report.problems.push_back({.kind = ErrorKind::OtherArchiveNotSearched,
                                   .text = std::string(format),
                                   .entry = id,
                                   .entryPath = std::string(selection.tree->archive().path(id))});
    return {std::move(report), std::move(findings.innerArchives)};
}

} // namespace rarebit
