#include "ui/window/open_with_menu.h"

#include "ui/common/background.h"
#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

void addPrograms(QMenu& menu, const std::vector<OtherProgram>& programs,
                 const std::function<void(const OtherProgram&)>& onChosen) {
    for (const OtherProgram& program : programs)
        menu.addAction(program.iconName.startsWith('/') ? QIcon(program.iconName)
                                                        : QIcon::fromTheme(program.iconName),
                       withoutMnemonics(program.name), &menu, [onChosen, program] { onChosen(program); });
}

void clearWithSubmenus(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

} // namespace

void connectOpenWithMenu(QMenu& menu, const std::function<QString()>& typeNow,
                         const std::function<void(const OtherProgram&)>& onChosen) {
    const auto fill = [&menu, onChosen](const auto& outcome) {
        const auto& [suited, installed] = outcome.value;
        clearWithSubmenus(menu);
        addPrograms(menu, suited, onChosen);
        if (suited.empty())
            menu.addAction(Tr::tr("No installed program opens it."))->setEnabled(false);
        if (!installed.empty()) {
            menu.addSeparator();
            addPrograms(*menu.addMenu(Tr::tr("&Another Program")), installed, onChosen);
        }
        if (menu.isVisible()) {
            // It has grown, perhaps beyond the screen.
            const QSignalBlocker quietly(menu);
            menu.popup(menu.pos());
            menu.setActiveAction(suited.empty() ? nullptr : menu.actions().first());
        }
    };
    QObject::connect(&menu, &QMenu::aboutToShow, &menu,
                     [&menu, typeNow, fill, listing = std::make_shared<LatestRequest>()] {
                         clearWithSubmenus(menu);
                         menu.addAction(Tr::tr("Reading…"))->setEnabled(false);
                         listing->start(
                             &menu,
                             [type = typeNow().toStdString()](const JobControl&) {
                                 return std::pair(OtherProgram::allFor(type), OtherProgram::allInstalled());
                             },
                             fill);
                     });
}

} // namespace rarebit::ui
