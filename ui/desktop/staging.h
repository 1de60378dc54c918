#pragma once

#include "core/extract/extract.h"

/// This run's private folder. The view is mounted in it; without FUSE, files for other programs are extracted
/// into it.
namespace rarebit::ui::staging {

/// The path of a new, unused folder within it, which stage() makes. Fails if there is no private folder.
std::string newFolderPath();

/// Where the view is to be mounted. Fails if there is no private folder.
std::string viewFolderPath();
/// For homeOf(): where the archive is whose files a staged folder, or one in the view, holds. For a worker.
void noteHome(const std::string& folder, const std::string& home);

/// Extracts the selected items into `folder`. They appear there only when all of them are done, so
/// that not even a folder is ever seen half-filled. For a worker.
Report stage(const Selection& selection, const std::string& folder, Job& job);

/// Takes the right to write from a staged folder and the files in it. For a worker.
void makeReadOnly(const std::string& folder);

/// Whether a path leads into the private folder of any run. For a worker.
bool contains(const std::string& path);
/// The folder that a file is in; for a staged one, that of the outermost archive around it. For a worker.
std::string homeOf(const std::string& path);

/// Removes what runs that crashed have left behind. For a worker.
void sweepAbandoned();
/// Once all workers have stopped.
void removeOwn();

} // namespace rarebit::ui::staging
