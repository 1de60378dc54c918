#include "core/extract/stages.h"

#include <algorithm>

namespace rarebit {

void ResultsInOrder::expect(std::vector<EntryId> ids, PathOf pathOf) {
    const std::lock_guard lock(m_mutex);
    for (const auto& [id, error] : m_waiting)
        ids.push_back(id);
    std::ranges::sort(ids, std::greater());
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    m_expected = std::move(ids);
    m_pathOf = std::move(pathOf);
    passOn();
}

void ResultsInOrder::set(EntryId id, const std::optional<Error>& error) {
    const std::lock_guard lock(m_mutex);
    m_waiting.try_emplace(id, error);
    passOn();
}

void ResultsInOrder::passOn() {
    for (; !m_expected.empty(); m_expected.pop_back()) {
        const EntryId id = m_expected.back();
        if (!std::exchange(m_nextHasComeUp, true))
            m_observer->comesUp(id, m_pathOf(id));
        const auto result = m_waiting.extract(id);
        if (result.empty())
            return;
        m_nextHasComeUp = false;
        m_observer->isDone(id, result.mapped());
    }
}

void ResultsInOrder::finish() {
    const std::lock_guard lock(m_mutex);
    std::erase_if(m_expected, [this](EntryId id) { return !m_waiting.contains(id); });
    m_nextHasComeUp = false;
    passOn();
}

} // namespace rarebit
