#pragma once

#include "core/archive/entry_reader.h"

#include <map>
#include <set>

namespace rarebit {

/// Hears of entries in archive order and one at a time, whichever threads read them and in whatever order.
class EntryObserver {
public:
    virtual ~EntryObserver() = default;
    /// All before it are done. `path` is where it is to go, from the destination.
    virtual void comesUp(EntryId id, const std::string& path) = 0;
    /// The one that came up last. A symlink is made later, so the report may yet hold a problem of it.
    virtual void isDone(EntryId id, const std::optional<Error>& error) = 0;
};

/// What a job carries along that goes through an archive in several extractions or tests: to ask its
/// questions in between, or because volumes are still arriving.
struct Stages {
    EntryObserver* observer = nullptr;
    /// If there is one, entries are read through it and in order, so a solid run goes on where it was.
    EntryReader* reader = nullptr;
    /// From the destination. Unlike the user's folders, they get their entry's time and mode when that comes.
    std::set<std::string> madeFolders{};
};

/// Puts results into archive order for an observer. Any thread may use it.
class ResultsInOrder {
public:
    using PathOf = std::function<std::string(EntryId)>;

    /// Without an observer, nothing may be expected or set.
    explicit ResultsInOrder(EntryObserver* observer) : m_observer(observer) {}

    /// Those that will get a result, besides any that have one. Until now nothing is passed on.
    void expect(std::vector<EntryId> ids, PathOf pathOf);
    void set(EntryId id, const std::optional<Error>& error);
    /// Passes on what waits behind entries that never got a result, and then nothing more.
    void finish();

private:
    void passOn();

    EntryObserver* m_observer;
    std::mutex m_mutex;
    PathOf m_pathOf;
    std::vector<EntryId> m_expected; ///< The next is the last.
    bool m_nextHasComeUp = false;
    std::map<EntryId, std::optional<Error>> m_waiting;
};

} // namespace rarebit
