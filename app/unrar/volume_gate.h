#pragma once

#include "core/base/storage.h"

#include <map>
#include <set>

namespace rarebit::unrar {

/// The disk under -vp. Files count as missing until they are admitted. What a scan has read of them is
/// remembered for later scans, since the caller may delete a volume that has been used. For one thread.
class VolumeGate final : public Storage {
public:
    explicit VolumeGate(std::shared_ptr<const Storage> disk) : m_disk(std::move(disk)) {}

    /// Also for another try of a file, which is then read anew.
    void admit(const std::string& path);
    void shutOutAll() { m_admitted.clear(); }
    void setScanning(bool isScanning) { m_isScanning = isScanning; }

    std::shared_ptr<InputFile> open(const std::string& path) const override;
    std::vector<std::string> list(const std::string& folder) const override;

private:
    struct Seen {
        u64 size = 0;
        std::map<u64, std::vector<u8>> pieces{}; ///< By offset.
    };
    class ScannedFile;

    std::shared_ptr<const Storage> m_disk;
    std::set<std::string> m_admitted;
    bool m_isScanning = false;
    mutable std::map<std::string, std::shared_ptr<Seen>> m_seen;
    mutable u64 m_bytesSeen = 0;
};

} // namespace rarebit::unrar
