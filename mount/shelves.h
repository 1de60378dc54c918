#pragma once

#include "core/view/folder_view.h"

#include <future>

namespace rarebit::mount {

/// A view, with what serves its bytes, and how other programs use it.
struct ServedFolder {
    using Clock = std::chrono::steady_clock;
    /// Called on a serving thread, once for each item that a reader could not have.
    using ProblemHandler = std::function<void(Error)>;

    ServedFolder(Selection selection, PathMode paths, std::shared_ptr<RandomReader> bytes, Job& job,
                 ProblemHandler handler);

    void noteUse() { lastUse = Clock::now(); }
    /// Nobody has used it for so long that its decoders and its cache are better freed.
    bool isIdle() const { return openFiles == 0 && Clock::now() > lastUse.load() + std::chrono::minutes(2); }
    void noteOpened(ItemId item);
    void noteProblem(ItemId item, Error problem);

    const std::shared_ptr<RandomReader> reader;
    const FolderView view;
    u64 totalSize = 0; ///< Of its files, as far as the headers state it.
    std::atomic<Clock::time_point> lastUse{};
    std::atomic<size_t> openFiles = 0;
    std::atomic<size_t> filesNeverOpened = 0;

private:
    ProblemHandler m_onProblem;
    std::vector<std::atomic<bool>> m_opened;
    std::vector<std::atomic<bool>> m_reported;
};

/// What a mount shows: one view as its root, or else views that come and go, each under a name.
/// Any thread may use it.
class Shelves {
public:
    /// Null if it could not be made. Whoever looks into it before it is ready waits.
    using Folder = std::shared_future<std::shared_ptr<ServedFolder>>;

    Shelves() = default;
    explicit Shelves(std::shared_ptr<ServedFolder> root);

    /// Returns the name, which is numbered if it was taken.
    std::string add(const std::string& name, Folder folder);
    void remove(const std::string& name);

    /// Shelf 0 is the root. Null if there is none.
    std::shared_ptr<ServedFolder> at(u32 shelf) const;
    std::map<std::string, u32> names() const;

private:
    mutable std::mutex m_mutex;
    std::vector<Folder> m_folders{1};
    std::map<std::string, u32> m_names;
};

} // namespace rarebit::mount
