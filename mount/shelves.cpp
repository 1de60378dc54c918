#include "mount/shelves.h"

namespace rarebit::mount {

ServedFolder::ServedFolder(Selection selection, PathMode paths, std::shared_ptr<RandomReader> bytes, Job& job,
                           ProblemHandler handler)
    : reader(std::move(bytes)),
      view(std::move(selection), paths, *reader, job),
      m_onProblem(std::move(handler)),
      m_opened(view.size()),
      m_reported(view.size()) {
    for (ItemId item = 1; item < view.size(); ++item) {
        if (view.isFile(item) && view.firstNameOf(item) == item) {
            ++filesNeverOpened;
            const Archive& archive = reader->archive();
            totalSize = saturatingAdd(totalSize, archive.entry(archive.holderOf(view.entryOf(item))).size);
        }
    }
}

void ServedFolder::noteOpened(ItemId item) {
    if (!m_opened[item].exchange(true))
        --filesNeverOpened;
}

void ServedFolder::noteProblem(ItemId item, Error problem) {
    if (problem.kind == ErrorKind::Cancelled || m_reported[item].exchange(true))
        return;
    problem.entry = view.entryOf(item);
    problem.entryPath = reader->archive().path(view.entryOf(item));
    m_onProblem(std::move(problem));
}

Shelves::Shelves(std::shared_ptr<ServedFolder> root) {
    std::promise<std::shared_ptr<ServedFolder>> ready;
    ready.set_value(std::move(root));
    m_folders[0] = ready.get_future();
}

std::string Shelves::add(const std::string& name, Folder folder) {
    const std::lock_guard lock(m_mutex);
    std::string free = NameRules().fit(name, 1, true);
    for (unsigned number = 2; !m_names.try_emplace(free, m_folders.size()).second; ++number)
        free = NameRules().fit(name, number, true);
    m_folders.push_back(std::move(folder));
    return free;
}

/// The name stays taken: the kernel remembers what it stood for.
void Shelves::remove(const std::string& name) {
    const std::lock_guard lock(m_mutex);
    m_folders[m_names.at(name)] = {};
}

std::shared_ptr<ServedFolder> Shelves::at(u32 shelf) const {
    std::unique_lock lock(m_mutex);
    const Folder folder = shelf < m_folders.size() ? m_folders[shelf] : Folder();
    lock.unlock();
    return folder.valid() ? folder.get() : nullptr;
}

std::map<std::string, u32> Shelves::names() const {
    const std::lock_guard lock(m_mutex);
    std::map<std::string, u32> names = m_names;
    std::erase_if(names, [this](const auto& name) { return !m_folders[name.second].valid(); });
    return names;
}

} // namespace rarebit::mount
