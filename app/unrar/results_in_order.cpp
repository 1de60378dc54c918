#include "app/unrar/results_in_order.h"

namespace rarebit::unrar {

void ResultsInOrder::expect(std::map<EntryId, std::string> paths) {
    const std::lock_guard lock(m_mutex);
    m_expected = std::move(paths);
    for (const auto& [id, error] : m_waiting)
        m_expected.try_emplace(id, m_archive.path(id));
    passOn();
}

void ResultsInOrder::set(EntryId id, const std::optional<Error>& error) {
    const std::lock_guard lock(m_mutex);
    m_waiting.try_emplace(id, error);
    passOn();
}

void ResultsInOrder::passOn() {
    for (; !m_expected.empty(); m_expected.erase(m_expected.begin())) {
        const auto& [id, path] = *m_expected.begin();
        if (!std::exchange(m_nextHasComeUp, true))
            m_transcript.comesUp(id, path);
        const auto result = m_waiting.extract(id);
        if (result.empty())
            return;
        m_nextHasComeUp = false;
        m_transcript.isDone(id, result.mapped());
    }
}

void ResultsInOrder::finish() {
    const std::lock_guard lock(m_mutex);
    std::erase_if(m_expected, [this](const auto& entry) { return !m_waiting.contains(entry.first); });
    m_nextHasComeUp = false;
    passOn();
}

} // namespace rarebit::unrar
