#include "ui/tasks/unlock_task.h"

#include "ui/common/text.h"
#include "ui/preview/contents.h"

namespace rarebit::ui {

UnlockTask::UnlockTask(std::shared_ptr<ArchiveDocument> document, const Selection& file)
    : Task(std::move(document), file, Tr::tr("Reading %1").arg(shown(file.tree->name(file.roots.front()))),
           Urgency::AtOnce) {}

void UnlockTask::act() {
    run(
        [tree = selection().tree, node = selection().roots.front()](Job& job) {
            RandomReader reader(tree->sharedArchive(), job);
            return readContents(reader, sourceOf(tree->archive(), tree->node(node).entry), 0, job.control);
        },
        [this](const Contents&) { finish({}); });
}

/// The preview meets the same problem, and shows it.
void UnlockTask::fail(const Error& error) {
    finish({.problems = {error}});
}

} // namespace rarebit::ui
