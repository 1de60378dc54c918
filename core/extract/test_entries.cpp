#include "core/extract/test_entries.h"

#include "core/archive/reading/verification.h"
#include "core/extract/scheduler.h"

#include <map>

namespace rarebit {
namespace {

class Verifier final : public EntryReceiver {
public:
    Verifier(const std::vector<bool>& selected, const std::multimap<EntryId, EntryId>& references,
             ReportBuilder& report, std::unique_ptr<EntryInspector> inspector)
        : m_selected(selected),
          m_references(references),
          m_report(report),
          m_inspector(std::move(inspector)) {}

    EntrySink* begin(EntryId /*id*/) override { return m_inspector.get(); }

    void end(EntryId id, const std::optional<Error>& error) override {
        if (m_selected[id])
            conclude(id, error);
        for (auto [reference, last] = m_references.equal_range(id); reference != last; ++reference)
            conclude(reference->second, error);
        if (m_inspector)
            m_inspector->restart();
    }

private:
    void conclude(EntryId id, const std::optional<Error>& error) {
        m_report.setResult(id, error);
        if (m_inspector)
            m_inspector->conclude(id, error);
    }

    const std::vector<bool>& m_selected;
    const std::multimap<EntryId, EntryId>& m_references;
    ReportBuilder& m_report;
    std::unique_ptr<EntryInspector> m_inspector;
};

} // namespace

Report testEntries(const Selection& selection, Job& job, const ResultHandler& onResult) {
    return inspectEntries(selection, job, [] { return nullptr; }, onResult);
}

Report inspectEntries(const Selection& selection, Job& job, const InspectorFactory& makeInspector,
                      const ResultHandler& onResult) {
    const EntryTree& tree = *selection.tree;
    const Archive& archive = tree.archive();
    ReportBuilder report(archive, onResult);
    try {
        const std::vector<bool> covered = selection.coveredNodes();
        std::vector<bool> selected(archive.size());
        std::vector<bool> wanted(archive.size());
        std::multimap<EntryId, EntryId> references;
        for (NodeId node = 1; node < tree.size(); ++node) {
            if (!covered[node] || tree.node(node).implied)
                continue;
            const EntryId id = tree.node(node).entry;
            const std::optional<Error> error = referenceError(archive, id);
            if (archive.entry(id).hasContents()) {
                selected[id] = wanted[id] = true;
            } else if (const std::optional<EntryId> source = archive.contentsEntry(id); source && !error) {
                wanted[*source] = true;
                references.emplace(*source, id);
            } else {
                report.setResult(id, error);
            }
        }
        readEntries(archive, wanted, job, false, [&] {
            return std::make_unique<Verifier>(selected, references, report, makeInspector());
        });
    } catch (...) {
        report.addProblem(currentError());
    }
    return report.finish();
}

} // namespace rarebit
