#pragma once

#include "core/archive/volumes/likely_sets.h"
#include "ui/common/paths.h"

#include <QObject>

#include <functional>

namespace rarebit::ui {

/// Groups what the user has named into archives. URLs such as smb://… become the paths under which gvfs or
/// KIO shows their files; any that neither knows stays as it is.
void findSets(QObject* receiver, const Paths& locations,
              const std::function<void(const std::vector<LikelySet>&)>& done);

} // namespace rarebit::ui
