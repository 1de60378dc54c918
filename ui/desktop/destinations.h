#pragma once

#include "core/base/error.h"

/// Which folders can take extracted files. For workers.
namespace rarebit::ui {

/// Why files cannot go into a folder, which need not exist yet.
std::optional<Error> obstacleIn(const std::string& folder);
/// The folder itself if it takes files; or else Downloads, or the user's home.
std::string writableFolderFor(const std::string& folder);

} // namespace rarebit::ui
