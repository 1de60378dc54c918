#pragma once

#include "core/archive/archive.h"
#include "core/base/file_status.h"

#include <map>

namespace rarebit {

/// How an archive's files looked when it was read.
class DiskState {
public:
    /// The first file that no longer does.
    std::optional<std::string> changedFile() const;
    /// Also true if the archive has problems and names have come or gone beside it.
    bool isOutdated() const;
    bool hasSameFilesAs(const DiskState& other) const { return m_files == other.m_files; }
    /// Where the opened file is now: a download gets its real name when it is complete.
    std::string followRename() const;

private:
    friend class StampingStorage;

    std::string m_opened;
    std::optional<FileIdentity> m_identity;
    std::map<std::string, FileStamp> m_files;
    std::map<std::string, size_t> m_listings;
};

/// The disk. It notes how each file looked before a scan first read it, so that no later change is missed.
class StampingStorage final : public Storage {
public:
    explicit StampingStorage(std::shared_ptr<const Storage> disk) : m_disk(std::move(disk)) {}

    std::shared_ptr<InputFile> open(const std::string& path) const override;
    std::vector<std::string> list(const std::string& folder) const override;

    /// Ends the noting.
    DiskState stateOf(const Archive& archive);

private:
    std::shared_ptr<const Storage> m_disk;
    mutable std::mutex m_mutex;
    mutable DiskState m_seen;
    std::atomic<bool> m_noting = true;
};

} // namespace rarebit
