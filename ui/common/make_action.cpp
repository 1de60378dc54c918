#include "ui/common/make_action.h"

#include "ui/common/icons.h"

#include <QRegularExpression>

namespace rarebit::ui {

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

QAction* makeAction(QObject& parent, const char* objectName, const QString& text,
                    const QList<QKeySequence>& shortcuts, const char* icon) {
    auto* action = new QAction(&parent);
    action->setObjectName(objectName);
    action->setShortcuts(shortcuts);
    action->setAutoRepeat(false);
    setName(*action, text);
    if (icon != nullptr)
        action->setIcon(ownIcon(icon));
    return action;
}

} // namespace rarebit::ui
