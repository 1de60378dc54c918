#pragma once

#include <QByteArray>
#include <QString>

class QWidget;

namespace rarebit::ui {

/// Hands a URL to the desktop's program for it. If that fails, a dialog above `window` says so of `name`.
void openWithDefaultProgram(QWidget* window, const QByteArray& url, const QString& name);

} // namespace rarebit::ui
