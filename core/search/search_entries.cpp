#include "core/search/search_entries.h"

namespace rarebit {
namespace {

class Searcher final : public EntryInspector {
public:
    Searcher(TextFinder finder, std::mutex& oneAtATime, const std::function<void(EntryHit)>& onHit)
        : m_finder(std::move(finder)), m_oneAtATime(oneAtATime), m_onHit(onHit) {}

    void write(Bytes data) override { m_finder.write(data); }
    bool canRestart() const override { return true; }
    void restart() override { m_finder.start(); }

    void conclude(EntryId id, const std::optional<Error>& error) override {
        // A wrong key gives noise, and noise holds any short text.
        if (error && categoryOf(error->kind) == Category::Password)
            return;
        if (std::optional<TextHit> hit = m_finder.finish()) {
            const std::lock_guard lock(m_oneAtATime);
            m_onHit({id, std::move(*hit)});
        }
    }

private:
    TextFinder m_finder;
    std::mutex& m_oneAtATime;
    const std::function<void(EntryHit)>& m_onHit;
};

} // namespace

Report searchEntries(const Selection& selection, const TextQuery& query, Job& job,
                     const std::function<void(EntryHit)>& onHit) {
    const TextFinder finder(query);
    std::mutex oneAtATime;
    return inspectEntries(selection, job,
                          [&] { return std::make_unique<Searcher>(finder, oneAtATime, onHit); });
}

} // namespace rarebit
