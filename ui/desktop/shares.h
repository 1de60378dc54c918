#pragma once

#include "ui/common/paths.h"

#include <QObject>

#include <functional>

namespace rarebit::ui {

/// Replaces URLs such as smb://… by the paths under which gvfs or KIO shows their files. Any that neither
/// knows stays as it is. Without a URL, `done` is called at once.
void findLocalPaths(QObject* receiver, const Paths& locations, const std::function<void(const Paths&)>& done);

} // namespace rarebit::ui
