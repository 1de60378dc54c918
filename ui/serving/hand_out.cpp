#include "ui/serving/hand_out.h"

#include "ui/desktop/staging.h"

#include <cerrno>

namespace rarebit::ui {

HandOut::HandOut(QWidget* window, std::shared_ptr<const Reading> reading, Selection selection,
                 Purpose purpose)
    : m_reading(std::move(reading)), m_selection(std::move(selection)), m_purpose(purpose) {
    try {
        m_stagingFolder = staging::newFolderPath();
        // Rows of a scan under way belong to no reading yet. An opened file has all the archive around it, as
        // a web page needs.
        if (ViewHost::instance().isUsable() && m_reading &&
            m_reading->browsed->sharedTree() == m_selection.tree)
            m_share = ViewHost::instance().share(
                window, m_reading, purpose == Purpose::Copy ? m_selection : Selection{m_selection.tree});
    } catch (const Fault& failure) {
        m_obstacle = failure.error();
    }
}

bool HandOut::isShared() const {
    return m_share.folder.valid() &&
           (m_share.folder.wait_for(std::chrono::seconds(0)) != std::future_status::ready ||
            m_share.folder.get());
}

HandOut::Files HandOut::provide(Job& job) const {
    if (m_obstacle)
        fail(*m_obstacle);
    while (m_share.folder.valid() &&
           m_share.folder.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
        job.control.checkpoint();
    Files files;
    if (isShared()) {
        files = filesInView(*m_share.folder.get(), job.control);
    } else if (m_purpose == Purpose::Folder) {
        files.problems = {mount::obstacleToMounting().value_or(
            Error{.kind = ErrorKind::CannotMount, .file = "FUSE", .systemCode = EPERM})};
    } else {
        // Edits to an opened file would be lost with the private folder. A copy would inherit the mode.
        Report report = staging::stage(m_selection, m_stagingFolder, job);
        if (m_purpose == Purpose::Open)
            staging::makeReadOnly(m_stagingFolder);
        files = {std::move(report.topItems), std::move(report.problems)};
    }
    job.control.checkpoint();
    if (m_reading)
        blameChange(files.problems, *m_reading);
    return files;
}

HandOut::Files HandOut::filesInView(mount::ServedFolder& folder, const JobControl& control) const {
    const FolderView& view = folder.view;
    if (m_purpose == Purpose::Folder)
        return {{m_share.path}};
    if (m_purpose == Purpose::Copy) {
        Files files{.problems = view.problems()};
        for (const ItemId item : view.itemsIn(FolderView::top)) {
            if (view.isShown(item))
                files.items.push_back(joinPath(m_share.path, view.nameOf(item)));
        }
        return files;
    }
    const NodeId node = m_selection.roots.front();
    try {
        // So that a small damaged file is never opened, and a program does not start only to wait for a solid
        // run.
        const ItemId item = view.itemOf(node);
        const EntryId contents = view.attributesOf(item).contents;
        const u64 size = folder.reader->sizeOf(contents, control);
        std::vector<u8> start(size <= 4 * MiB ? size : 64 * KiB);
        folder.reader->open(contents)->read(0, start, control);
        return {{joinPath(m_share.path, view.pathOf(item))}};
    } catch (const Fault& failure) {
        Error problem = failure.error();
        problem.entry = m_selection.tree->node(node).entry;
        problem.entryPath = m_selection.tree->path(node);
        return {.problems = {problem}};
    }
}

} // namespace rarebit::ui
