#include "ui/model/content_search.h"

namespace rarebit::ui {

ContentSearch::ContentSearch() {
    m_tick.setInterval(100);
    connect(&m_tick, &QTimer::timeout, this, &ContentSearch::progressed);
}

std::shared_ptr<const HitList> ContentSearch::start(const std::shared_ptr<const EntryTree>& tree,
                                                    const TextQuery& query) {
    stop();
    auto hits = std::make_shared<HitList>(tree, query);
    m_bridge =
        std::make_shared<QuestionBridge>(this, std::shared_ptr<Keyring>(tree, &tree->archive().keyring()));
    m_tick.start();
    runInBackground(
        this,
        [hits, bridge = m_bridge] {
            const auto add = [&](EntryHit hit) { hits->add(std::move(hit)); };
            return searchEntries({hits->tree}, hits->query, bridge->job(), add).problems;
        },
        [this, bridge = m_bridge](const Outcome<std::vector<Error>>& outcome) {
            if (bridge != m_bridge)
                return;
            stop();
            emit finished(outcome.error ? std::vector{*outcome.error} : outcome.value);
        });
    return hits;
}

void ContentSearch::stop() {
    if (m_bridge)
        m_bridge->control().cancel();
    m_bridge.reset();
    m_tick.stop();
}

int ContentSearch::percentDone() const {
    const JobControl::Progress progress = m_bridge ? m_bridge->control().progress() : JobControl::Progress();
    return static_cast<int>(100 * static_cast<double>(progress.done) /
                            static_cast<double>(std::max<u64>({1, progress.total, progress.done})));
}

} // namespace rarebit::ui
