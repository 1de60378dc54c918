#pragma once

#include <QString>

#include <span>

namespace rarebit::ui {

struct LanguageChoice {
    const char* code;
    const char* ownName;
};

std::span<const LanguageChoice> languageChoices();
/// Installs our translations and Qt's. An empty code follows the system.
void applyLanguage(const QString& code);

} // namespace rarebit::ui
