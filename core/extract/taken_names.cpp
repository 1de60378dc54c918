#include "core/extract/taken_names.h"

#include "core/text/utf8.h"

namespace rarebit {

std::string TakenNames::keyOf(std::string_view name) const {
    return m_rules.ignoresCase ? foldCase(name) : std::string(name);
}

bool TakenNames::claim(std::string_view name) {
    return m_taken.insert(keyOf(name)).second;
}

std::string TakenNames::claimNumbered(const std::string& name, bool isFolder) {
    // Long names are cut to make room for the number, so different ones can share their numbered forms.
    // They must share a counter then, and how much is cut depends on how many digits there are.
    for (u64 first = 2, end = 10;; first = end, end *= 10) {
        const auto firstOfWidth = static_cast<unsigned>(first);
        unsigned& number =
            m_nextNumbers.try_emplace(keyOf(m_rules.fit(name, firstOfWidth, isFolder)), firstOfWidth)
                .first->second;
        while (number < end) {
            std::string numbered = m_rules.fit(name, number++, isFolder);
            if (claim(numbered))
                return numbered;
        }
    }
}

} // namespace rarebit
