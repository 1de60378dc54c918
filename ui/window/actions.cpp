#include "ui/window/actions.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QHBoxLayout>
#include <QMenuBar>
#include <QRegularExpression>
#include <QToolBar>
#include <QToolButton>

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

QString buttonTextOf(QString menuText) {
    // Chinese marks a shortcut as "(&O)" after the words, which only menus need.
    static const QRegularExpression menuOnly(R"(\(&.\)|&|\s?…)");
    return menuText.remove(menuOnly);
}

void setName(QAction& action, const QString& text) {
    action.setText(text);
    action.setIconText(buttonTextOf(text));
    if (!action.shortcut().isEmpty())
        action.setToolTip(action.iconText() + " (" + action.shortcut().toString(QKeySequence::NativeText) +
                          ')');
}

/// Of Extract Here, Extract To and Test.
std::array<QString, 3> verbNames(bool hasSelection) {
    if (hasSelection)
        return {Tr::tr("Extract All &Here"), Tr::tr("&Extract Selection To…"), Tr::tr("&Test All")};
    return {Tr::tr("Extract &Here"), Tr::tr("&Extract To…"), Tr::tr("&Test")};
}

QAction* makeAction(QMainWindow& window, const char* objectName, const QString& text,
                    const QKeySequence& shortcut, const char* icon = nullptr) {
    auto* action = new QAction(&window);
    action->setObjectName(objectName);
    action->setShortcut(shortcut);
    action->setAutoRepeat(false);
    setName(*action, text);
    if (icon != nullptr)
        action->setIcon(ownIcon(icon));
    return action;
}

QMenu* addSubmenu(QMenu& parent, const QString& title, const char* objectName) {
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(objectName);
    return menu;
}

} // namespace

Actions::Actions(QMainWindow& window)
    : open(makeAction(window, "open", Tr::tr("&Open…"), QKeySequence::Open, "open")),
      reload(makeAction(window, "reload", Tr::tr("Re&load"), Qt::Key_F5)),
      extractHere(makeAction(window, "extractHere", Tr::tr("Extract &Here"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                             "extract-here")),
      extractTo(makeAction(window, "extractTo", Tr::tr("&Extract To…"), Qt::CTRL | Qt::Key_E, "extract-to")),
      test(makeAction(window, "test", Tr::tr("&Test"), Qt::CTRL | Qt::Key_T, "test")),
      repair(makeAction(window, "repair", Tr::tr("&Repair…"), {})),
      showAsFolder(makeAction(window, "showAsFolder", Tr::tr("Show as &Folder"), {})),
      comment(makeAction(window, "comment", Tr::tr("Co&mment"), Qt::CTRL | Qt::Key_M, "comment")),
      properties(makeAction(window, "properties", Tr::tr("&Properties"), Qt::CTRL | Qt::Key_I, "properties")),
      close(makeAction(window, "close", Tr::tr("&Close"), Qt::CTRL | Qt::Key_W)),
      quit(makeAction(window, "quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q)),
      openEntry(makeAction(window, "openEntry", Tr::tr("&Open File"), {})),
      entryProperties(makeAction(window, "entryProperties", Tr::tr("&Properties"), Qt::ALT | Qt::Key_Return)),
      copy(makeAction(window, "copy", Tr::tr("&Copy"), QKeySequence::Copy)),
      selectAll(makeAction(window, "selectAll", Tr::tr("Select &All"), QKeySequence::SelectAll)),
      find(makeAction(window, "find", Tr::tr("&Search"), QKeySequence::Find, "search")),
      preferences(makeAction(window, "preferences", Tr::tr("Pre&ferences"), Qt::CTRL | Qt::Key_Comma)),
      sidePanel(makeAction(window, "sidePanelAction", Tr::tr("&Side Panel"), Qt::Key_F9, "side-panel")),
      about(makeAction(window, "about", Tr::tr("&About Rarebit"), {})) {
    sidePanel->setCheckable(true);
    sidePanel->setIconVisibleInMenu(false);
    search->setObjectName("search");
    search->setPlaceholderText(find->iconText());
    search->setAccessibleName(find->iconText());
    search->setToolTip(Tr::tr("Part of a name, or a pattern such as *.jpg"));
    search->setClearButtonEnabled(true);
    search->setAcceptDrops(false);
    search->setMinimumWidth(110);
    search->setMaximumWidth(260);
    search->addAction(ownIcon("search"), QLineEdit::LeadingPosition)->setText(find->iconText());
    makeMenus(window);
    makeToolBar(window);
}

void Actions::makeMenus(QMainWindow& window) {
    QMenu* archive = window.menuBar()->addMenu(Tr::tr("&Archive"));
    archive->addAction(open);
    recentMenu = addSubmenu(*archive, Tr::tr("Open Rece&nt"), "recentMenu");
    archive->addAction(reload);
    for (const QList<QAction*>& group : {QList{extractHere, extractTo, test, repair},
                                         QList{showAsFolder, comment, properties}, QList{close, quit}}) {
        archive->addSeparator();
        archive->addActions(group);
    }
    QMenu* edit = window.menuBar()->addMenu(Tr::tr("&Edit"));
    edit->addActions({openEntry, entryProperties, copy, selectAll, find});
    edit->addSeparator();
    edit->addAction(preferences);

    QMenu* view = window.menuBar()->addMenu(Tr::tr("&View"));
    view->addAction(sidePanel);
    columnsMenu = addSubmenu(*view, Tr::tr("&Columns"), "columnsMenu");
    encodingMenu = addSubmenu(*view, Tr::tr("Name &Encoding"), "encodingMenu");
    view->addSeparator();
    themeMenu = addSubmenu(*view, Tr::tr("&Theme"), "themeMenu");
    languageMenu = addSubmenu(*view, Tr::tr("&Language"), "languageMenu");
    window.menuBar()->addMenu(Tr::tr("&Help"))->addAction(about);

    contextMenu = new QMenu(&window);
    contextMenu->addActions({openEntry, extractTo, copy, selectAll, entryProperties});
}

void Actions::makeToolBar(QMainWindow& window) {
    QToolBar* bar = m_toolBar = window.addToolBar("Rarebit");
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
    const QFontMetrics metrics = m_toolBar->fontMetrics();
    int needed = 380 + metrics.horizontalAdvance(open->iconText());
    for (const QString& name : verbNames(true))
        needed += metrics.horizontalAdvance(buttonTextOf(name));
    m_toolBar->setToolButtonStyle(width >= needed ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

} // namespace rarebit::ui
