#pragma once

#include "ui/tasks/task_queue.h"

/// What the window's banners say.
namespace rarebit::ui {

class Banner;

/// What is wrong with the archive, and the remedies for it. The banner is hidden if nothing is.
void showArchiveState(Banner& banner, const std::shared_ptr<ArchiveDocument>& document, TaskQueue& queue);
void showNotice(Banner& banner, const TaskOutcome& outcome);
/// Only once, and only if another program opens RAR files.
void offerToBeDefault(Banner& banner);

/// Adds a button that asks for the password of an entry of `tree`.
void offerPassword(Banner& banner, const std::shared_ptr<ArchiveDocument>& document,
                   const std::shared_ptr<const EntryTree>& tree, EntryId locked, TaskQueue& queue);

} // namespace rarebit::ui
