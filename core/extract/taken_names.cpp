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
    for (unsigned& number = m_nextNumbers.try_emplace(keyOf(name), 2).first->second;;) {
        std::string numbered = m_rules.fit(name, number++, isFolder);
        if (claim(numbered))
            return numbered;
    }
}

} // namespace rarebit
