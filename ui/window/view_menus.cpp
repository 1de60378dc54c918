#include "ui/window/view_menus.h"

#include "ui/browser/browser.h"
#include "ui/browser/column_header.h"
#include "ui/common/choice_menu.h"
#include "ui/common/language.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/desktop/theme.h"

namespace rarebit::ui {
namespace {

void fillEncodings(QMenu& menu, const Browser& browser) {
    if (!browser.isLoaded())
        return;
    const QPointer<ArchiveDocument> document = browser.document().get();
    const QString chosen = QString::fromStdString(document->source().encoding);
    const QString detected =
        chosen.isEmpty() ? QString::fromStdString(document->reading()->archive().nameEncoding()) : QString();
    fillChoices(menu, codePageChoices(detected), chosen, [document](const QString& name) {
        if (document)
            document->setEncoding(name.toStdString());
    });
}

void fillThemes(QMenu& menu) {
    fillChoices(
        menu, {{Tr::tr("Follow the System"), "system"}, {Tr::tr("Light"), "light"}, {Tr::tr("Dark"), "dark"}},
        settings::theme.get(), [](const QString& theme) {
            settings::theme.set(theme);
            applyTheme(theme);
            tellIfSettingsAreNotSaved(nullptr);
        });
}

void fillLanguages(QMenu& menu, const std::function<void()>& onChanged) {
    Choices choices{{Tr::tr("Follow the System"), QString()}};
    for (const LanguageChoice& language : languageChoices())
        choices.emplace_back(language.ownName, language.code);
    fillChoices(menu, choices, settings::language.get(), [onChanged](const QString& code) {
        settings::language.set(code);
        applyLanguage(code);
        onChanged();
        tellIfSettingsAreNotSaved(nullptr);
    });
}

} // namespace

void connectViewMenus(const Actions& actions, Browser& browser,
                      const std::function<void()>& onLanguageChanged) {
    const auto fill = [&browser](QMenu* menu, const auto& filler) {
        QObject::connect(menu, &QMenu::aboutToShow, &browser, [menu, filler] {
            menu->clear();
            filler(*menu);
        });
    };
    fill(actions.columnsMenu, [&browser](QMenu& menu) { browser.pane().tree().columns().fillMenu(menu); });
    fill(actions.encodingMenu, [&browser](QMenu& menu) { fillEncodings(menu, browser); });
    fill(actions.themeMenu, fillThemes);
    fill(actions.languageMenu, [onLanguageChanged](QMenu& menu) { fillLanguages(menu, onLanguageChanged); });
}

} // namespace rarebit::ui
