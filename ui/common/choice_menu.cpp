#include "ui/common/choice_menu.h"

#include "core/text/code_page.h"
#include "ui/common/text.h"

#include <QActionGroup>

namespace rarebit::ui {

void fillChoices(QMenu& menu, const Choices& choices, const QString& current,
                 const std::function<void(const QString&)>& onChosen) {
    auto* group = menu.findChild<QActionGroup*>();
    group = group != nullptr ? group : new QActionGroup(&menu);
    for (const auto& [title, value] : choices) {
        QAction* action = group->addAction(menu.addAction(title));
        action->setData(value);
        action->setCheckable(true);
        action->setChecked(value == current);
        QObject::connect(action, &QAction::triggered, &menu,
                         [onChosen, chosen = value] { onChosen(chosen); });
    }
}

Choices codePageChoices(const QString& detected) {
    Choices choices{{Tr::tr("Detect") + (detected.isEmpty() ? "" : " (" + detected + ')'), QString()}};
    for (const CodePageInfo& page : knownCodePages())
        choices.append({coreText(page.script) + " (" + page.name + ')', page.name});
    return choices;
}

} // namespace rarebit::ui
