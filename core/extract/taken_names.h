#pragma once

#include "core/extract/name_rules.h"

#include <unordered_map>
#include <unordered_set>

namespace rarebit {

/// The names given out in one folder.
class TakenNames {
public:
    explicit TakenNames(const NameRules& rules) : m_rules(rules) {}

    /// False if it is taken.
    bool claim(std::string_view name);
    /// Takes the first free one of "a (2).txt", "a (3).txt" and so on.
    std::string claimNumbered(const std::string& name, bool isFolder);

private:
    std::string keyOf(std::string_view name) const;

    const NameRules& m_rules;
    std::unordered_set<std::string> m_taken;
    std::unordered_map<std::string, unsigned> m_nextNumbers;
};

} // namespace rarebit
