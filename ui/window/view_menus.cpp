#include "ui/window/view_menus.h"

#include "core/text/code_page.h"
#include "ui/browser/browser.h"
#include "ui/browser/column_header.h"
#include "ui/common/language.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/theme.h"

#include <QActionGroup>

namespace rarebit::ui {
namespace {

using Choices = QList<std::pair<QString, QString>>;

/// The one with the value `current` is ticked.
void fillChoices(QMenu& menu, const Choices& titlesAndValues, const QString& current,
                 const std::function<void(const QString&)>& onChosen) {
    auto* group = menu.findChild<QActionGroup*>();
    group = group != nullptr ? group : new QActionGroup(&menu);
    for (const auto& [title, value] : titlesAndValues) {
        QAction* action = group->addAction(menu.addAction(title));
        action->setData(value);
        action->setCheckable(true);
        action->setChecked(value == current);
        QObject::connect(action, &QAction::triggered, &menu,
                         [onChosen, chosen = value] { onChosen(chosen); });
    }
}

void fillEncodings(QMenu& menu, const Browser& browser) {
    if (!browser.isLoaded())
        return;
    const QPointer<ArchiveDocument> document = browser.document().get();
    const QString chosen = QString::fromStdString(document->source().encoding);
    const QString detected =
        chosen.isEmpty() ? QString::fromStdString(document->reading()->archive().nameEncoding()) : QString();
    Choices choices{{Tr::tr("Detect") + (detected.isEmpty() ? "" : " (" + detected + ')'), QString()}};
    for (const CodePageInfo& page : knownCodePages())
        choices.append({coreText(page.script) + " (" + page.name + ')', page.name});
    fillChoices(menu, choices, chosen, [document](const QString& name) {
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
    fill(actions.columnsMenu, [&browser](QMenu& menu) { browser.view().columns().fillMenu(menu); });
    fill(actions.encodingMenu, [&browser](QMenu& menu) { fillEncodings(menu, browser); });
    fill(actions.themeMenu, fillThemes);
    fill(actions.languageMenu, [onLanguageChanged](QMenu& menu) { fillLanguages(menu, onLanguageChanged); });
}

} // namespace rarebit::ui
