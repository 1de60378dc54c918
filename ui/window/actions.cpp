#include "ui/window/actions.h"

#include "ui/common/icons.h"
#include "ui/common/make_action.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QHBoxLayout>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace rarebit::ui {
namespace {

/// Takes a double click for one click. A small archive is done before the second, which would extract it
/// again.
class SecondClickFilter final : public QObject {
public:
    using QObject::QObject;
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        return event->type() == QEvent::MouseButtonDblClick;
    }
};

/// Of Extract Here, Extract To and Test.
std::array<QString, 3> verbNames(bool hasSelection) {
    if (hasSelection)
        return {Tr::tr("Extract All &Here"), Tr::tr("&Extract Selection To…"), Tr::tr("&Test All")};
    return {Tr::tr("Extract &Here"), Tr::tr("&Extract To…"), Tr::tr("&Test")};
}

/// A field's own buttons cannot show that they are on.
QAction* makeSwitch(QLineEdit& field, QAction* action) {
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    QToolButton* const button = makeToolButton(action);
    button->setIconSize({16, 16});
    button->setCursor(Qt::ArrowCursor);
    auto* holder = new QWidgetAction(&field);
    holder->setDefaultWidget(button);
    return holder;
}

void addGroups(QMenu& menu, std::initializer_list<QList<QAction*>> groups) {
    for (const QList<QAction*>& group : groups) {
        menu.addSeparator();
        menu.addActions(group);
    }
}

QMenu* addSubmenu(QMenu& parent, const QString& title, const char* objectName) {
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(objectName);
    return menu;
}

} // namespace

Actions::Actions(QMainWindow& window)
    : BrowseActions(window),
      open(makeAction(window, "open", Tr::tr("&Open…"), {QKeySequence::Open}, "open")),
      reload(makeAction(window, "reload", Tr::tr("Re&load"), {Qt::Key_F5})),
      extractHere(makeAction(window, "extractHere", Tr::tr("Extract &Here"),
                             {Qt::CTRL | Qt::SHIFT | Qt::Key_E}, "extract-here")),
      extractTo(
          makeAction(window, "extractTo", Tr::tr("&Extract To…"), {Qt::CTRL | Qt::Key_E}, "extract-to")),
      test(makeAction(window, "test", Tr::tr("&Test"), {Qt::CTRL | Qt::Key_T}, "test")),
      repair(makeAction(window, "repair", Tr::tr("&Repair…"))),
      showAsFolder(makeAction(window, "showAsFolder", Tr::tr("Show as &Folder"))),
      comment(makeAction(window, "comment", Tr::tr("Co&mment"), {Qt::CTRL | Qt::Key_M}, "comment")),
      properties(
          makeAction(window, "properties", Tr::tr("&Properties"), {Qt::CTRL | Qt::Key_I}, "properties")),
      close(makeAction(window, "close", Tr::tr("&Close"), {Qt::CTRL | Qt::Key_W})),
      quit(makeAction(window, "quit", Tr::tr("&Quit"), {Qt::CTRL | Qt::Key_Q})),
      openEntry(makeAction(window, "openEntry", Tr::tr("&Open File"))),
      entryProperties(
          makeAction(window, "entryProperties", Tr::tr("&Properties"), {Qt::ALT | Qt::Key_Return})),
      copy(makeAction(window, "copy", Tr::tr("&Copy"), {QKeySequence::Copy})),
      copyPath(makeAction(window, "copyPath", Tr::tr("Copy Pat&h"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C})),
      selectAll(makeAction(window, "selectAll", Tr::tr("Select &All"), {QKeySequence::SelectAll})),
      find(makeAction(window, "find", Tr::tr("&Search"), {QKeySequence::Find}, "search")),
      findInContents(makeAction(window, "findInContents", Tr::tr("Search &in Contents"),
                                {Qt::CTRL | Qt::SHIFT | Qt::Key_F})),
      inContents(makeAction(window, "inContents", Tr::tr("Search &in Contents"), {}, "contents")),
      matchCase(makeAction(window, "matchCase", Tr::tr("&Match Case"), {}, "match-case")),
      preferences(makeAction(window, "preferences", Tr::tr("Pre&ferences"), {Qt::CTRL | Qt::Key_Comma})),
      guide(makeAction(window, "guideAction", Tr::tr("User &Guide"), {Qt::Key_F1})),
      keys(makeAction(window, "keysAction", Tr::tr("&Keys"), {Qt::CTRL | Qt::Key_Question})),
      about(makeAction(window, "about", Tr::tr("&About Rarebit"))) {
    makeSearchField();
    makeMenus(window);
    makeToolBar(window);
}

void Actions::makeSearchField() {
    search->setObjectName("search");
    search->setClearButtonEnabled(true);
    search->setAcceptDrops(false);
    search->setMinimumWidth(150);
    search->setMaximumWidth(300);
    search->addAction(ownIcon("search"), QLineEdit::LeadingPosition)->setText(find->iconText());
    search->addAction(makeSwitch(*search, inContents), QLineEdit::TrailingPosition);
    inContents->setToolTip(findInContents->toolTip());
    const auto describe = [this, caseSwitch = makeSwitch(*search, matchCase)](bool isInContents) {
        search->setPlaceholderText((isInContents ? findInContents : find)->iconText());
        search->setAccessibleName(search->placeholderText());
        search->setToolTip(isInContents ? Tr::tr("Text to find in the files, literally")
                                        : Tr::tr("Part of a name, or a pattern such as *.jpg"));
        if (isInContents)
            search->addAction(caseSwitch, QLineEdit::TrailingPosition);
        else
            search->removeAction(caseSwitch);
        matchCase->setEnabled(isInContents);
    };
    QObject::connect(inContents, &QAction::toggled, search, describe);
    describe(false);
}

void Actions::makeMenus(QMainWindow& window) {
    QMenu* archive = window.menuBar()->addMenu(Tr::tr("&Archive"));
    archive->addAction(open);
    recentMenu = addSubmenu(*archive, Tr::tr("Open Rece&nt"), "recentMenu");
    archive->addAction(reload);
    addGroups(*archive,
              {{extractHere, extractTo, test, repair}, {showAsFolder, comment, properties}, {close, quit}});

    QMenu* edit = window.menuBar()->addMenu(Tr::tr("&Edit"));
    edit->addActions({view, openEntry});
    openWithMenu = addSubmenu(*edit, Tr::tr("Open &With"), "openWithMenu");
    edit->addAction(entryProperties);
    addGroups(*edit, {{copy, copyPath, selectAll}, {find, findInContents, matchCase}, {preferences}});

    QMenu* look = window.menuBar()->addMenu(Tr::tr("&View"));
    addGroups(*look, {{asList, asThumbnails}, {allFiles, expandAll, collapseAll}, {sidePanel}});
    columnsMenu = addSubmenu(*look, Tr::tr("&Columns"), "columnsMenu");
    encodingMenu = addSubmenu(*look, Tr::tr("Name &Encoding"), "encodingMenu");
    look->addSeparator();
    themeMenu = addSubmenu(*look, Tr::tr("&Theme"), "themeMenu");
    languageMenu = addSubmenu(*look, Tr::tr("&Language"), "languageMenu");

    window.menuBar()->addMenu(Tr::tr("&Go"))->addActions({back, forward, up, showInFolder});
    addGroups(*window.menuBar()->addMenu(Tr::tr("&Help")), {{guide, keys}, {about}});

    contextMenu = new QMenu(&window);
    addGroups(*contextMenu, {{view, openEntry, openWithMenu->menuAction(), showInFolder},
                             {extractTo, copy, copyPath},
                             {selectAll, entryProperties}});
}

void Actions::makeToolBar(QMainWindow& window) {
    QToolBar* bar = toolBar = window.addToolBar("Rarebit");
    bar->setMovable(false);
    bar->setContextMenuPolicy(Qt::PreventContextMenu);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addAction(open);
    bar->addSeparator();
    bar->addActions({extractHere, extractTo, test});
    for (QAction* action : {extractHere, test})
        bar->widgetForAction(action)->installEventFilter(new SecondClickFilter(bar));

    auto* searchHolder = new QWidget;
    searchHolder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(searchHolder);
    layout->setContentsMargins(6, 0, 4, 0);
    layout->addStretch(1);
    layout->addWidget(search, 100);
    bar->addWidget(searchHolder);
    for (QAction* action : {properties, sidePanel}) {
        action->setPriority(QAction::LowPriority); // Shown without text.
        bar->addAction(action);
    }
}

void Actions::nameSubjects(bool hasSelection) const {
    const auto [here, to, tested] = verbNames(hasSelection);
    setName(*extractHere, here);
    setName(*extractTo, to);
    setName(*test, tested);
}

void Actions::fitToolBar(int width) const {
    const QFontMetrics metrics = toolBar->fontMetrics();
    int needed = 420 + metrics.horizontalAdvance(open->iconText());
    for (const QString& name : verbNames(true))
        needed += metrics.horizontalAdvance(buttonTextOf(name));
    toolBar->setToolButtonStyle(width >= needed ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

} // namespace rarebit::ui
