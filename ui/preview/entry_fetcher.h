#pragma once

#include "ui/common/background.h"
#include "ui/preview/contents.h"

namespace rarebit::ui {

/// Reads entries into memory, one at a time on a worker. All the fetchers of an archive share one reader, and
/// so its cache. It never asks for a password. Its ids are those that sourceOf() gives.
class EntryFetcher final : public QObject {
    Q_OBJECT

public:
    EntryFetcher();

    /// Null for none.
    void setArchive(std::shared_ptr<const Archive> archive);
    const std::shared_ptr<const Archive>& archive() const { return m_archive; }

    /// Replaces what is running.
    void fetch(EntryId id, u64 part = 0);
    std::optional<EntryId> running() const { return m_running; }
    /// What has been decoded for it stays in the cache.
    void giveUp();

signals:
    void fetched(rarebit::EntryId id, const rarebit::ui::Contents& contents);
    /// What was locked may now open. What was running may have been given up.
    void passwordArrived();

private:
    class SharedReader;

    std::shared_ptr<const Archive> m_archive;
    std::shared_ptr<SharedReader> m_reader;
    LatestRequest m_request;
    std::optional<EntryId> m_running;
};

} // namespace rarebit::ui
