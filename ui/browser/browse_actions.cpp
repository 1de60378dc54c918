#include "ui/browser/browse_actions.h"

#include "ui/common/make_action.h"
#include "ui/common/text.h"

#include <QActionGroup>

namespace rarebit::ui {

BrowseActions::BrowseActions(QObject& parent)
    : back(makeAction(parent, "back", Tr::tr("&Back"), {Qt::ALT | Qt::Key_Left, Qt::Key_Back}, "back")),
      forward(makeAction(parent, "forward", Tr::tr("&Forward"), {Qt::ALT | Qt::Key_Right, Qt::Key_Forward})),
      up(makeAction(parent, "up", Tr::tr("&Up"), {Qt::Key_Backspace, Qt::ALT | Qt::Key_Up}, "up")),
      showInFolder(
          makeAction(parent, "showInFolder", Tr::tr("&Show in Its Folder"), {Qt::CTRL | Qt::Key_Return})),
      expandAll(
          makeAction(parent, "expandAll", Tr::tr("E&xpand All"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Right})),
      collapseAll(
          makeAction(parent, "collapseAll", Tr::tr("C&ollapse All"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Left})),
      asList(makeAction(parent, "asList", Tr::tr("L&ist"), {Qt::CTRL | Qt::Key_1}, "list")),
      asThumbnails(makeAction(parent, "asThumbnails", Tr::tr("T&humbnails"), {Qt::CTRL | Qt::Key_2}, "grid")),
      allFiles(makeAction(parent, "allFiles", Tr::tr("&All Files, Without Folders"), {Qt::CTRL | Qt::Key_3},
                          "all-files")),
      sidePanel(makeAction(parent, "sidePanelAction", Tr::tr("&Side Panel"), {Qt::Key_F9}, "side-panel")),
      view(makeAction(parent, "view", Tr::tr("&View File"), {Qt::Key_Space}, "view")) {
    for (QAction* action : {asList, asThumbnails, allFiles, sidePanel})
        action->setCheckable(true);
    for (QAction* action : {back, up, asList, asThumbnails, allFiles, sidePanel, view})
        action->setIconVisibleInMenu(false);
    auto* views = new QActionGroup(&parent);
    views->addAction(asList)->setChecked(true);
    views->addAction(asThumbnails);
    // Elsewhere Space presses buttons.
    view->setShortcutContext(Qt::WidgetWithChildrenShortcut);
}

} // namespace rarebit::ui
