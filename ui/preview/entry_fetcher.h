#pragma once

#include "ui/jobs/question_bridge.h"
#include "ui/preview/contents.h"

namespace rarebit::ui {

/// Reads entries into memory, one at a time on a worker, and keeps its place in a solid run. It never asks
/// for a password. Its ids are of entries that hold their own contents.
class EntryFetcher final : public Answerer {
    Q_OBJECT

public:
    EntryFetcher();
    ~EntryFetcher() override { stop(); }

    /// Null for none.
    void setArchive(std::shared_ptr<const Archive> archive);
    const std::shared_ptr<const Archive>& archive() const { return m_archive; }

    /// Only while nothing is running.
    void fetch(EntryId id, u64 part = 0);
    std::optional<EntryId> running() const { return m_running; }
    /// The first entry that fetching `id` would now have to decode.
    EntryId startOfWayTo(EntryId id) const;
    /// Stops what is running, unless that lies on the way to `id`.
    void makeWayFor(EntryId id);

signals:
    void fetched(rarebit::EntryId id, const rarebit::ui::Contents& contents);
    /// What was locked may now open. What was running may have been stopped.
    void passwordArrived();

private:
    struct Session;

    void stop();

    std::shared_ptr<const Archive> m_archive;
    std::shared_ptr<Session> m_session;
    std::optional<EntryId> m_running;
    std::optional<EntryId> m_lastDecoded;
    bool m_wasRefused = false; ///< A password.
};

} // namespace rarebit::ui
