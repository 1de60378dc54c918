#pragma once

#include <QMenu>

#include <functional>

namespace rarebit::ui {

/// Titles, each with its value.
using Choices = QList<std::pair<QString, QString>>;

/// The one with the value `current` is ticked.
void fillChoices(QMenu& menu, const Choices& choices, const QString& current,
                 const std::function<void(const QString&)>& onChosen);

/// "Detect", whose value is empty, and then the known code pages. `detected` may be empty.
Choices codePageChoices(const QString& detected);

} // namespace rarebit::ui
