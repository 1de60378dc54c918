#pragma once

#include <QAction>

namespace rarebit::ui {

/// `text` is as a menu has it; buttons and tooltips get it without the marks that only menus need.
QAction* makeAction(QObject& parent, const char* objectName, const QString& text,
                    const QList<QKeySequence>& shortcuts = {}, const char* icon = nullptr);
void setName(QAction& action, const QString& text);
QString buttonTextOf(QString menuText);

} // namespace rarebit::ui
