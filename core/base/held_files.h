#pragma once

#include "core/base/file_status.h"
#include "core/base/storage.h"

#include <map>
#include <mutex>

namespace rarebit {

/// The disk, on which some paths go on leading to the files that they led to: after a rename, also of their
/// folder, and when another file takes the name. Any thread may use it.
class HeldFiles final : public Storage {
public:
    /// Notes which files these paths lead to now, unless that is noted already.
    void hold(const std::vector<std::string>& paths);
    /// Open, a file also outlasts a move to another folder, and its removal; but its drive cannot be ejected.
    /// All the process keeps at most half of the descriptors that it may have, and finds the others by
    /// identity.
    void setKeptOpen(bool keptOpen);
    /// If the file is kept open and has lost its name to one that completes it, that is held
    /// instead. This reads both.
    void acceptFreshCopy(const std::string& path);
    /// Of the file that open() would give.
    FileStamp stampOf(const std::string& path) const;

    std::shared_ptr<InputFile> open(const std::string& path) const override;
    /// With the held files under the names that they had.
    std::vector<std::string> list(const std::string& folder) const override;
    std::shared_ptr<InputFile> drain(const std::string& path, const JobControl& control) const override {
        return diskStorage()->drain(path, control);
    }

private:
    struct Held {
        std::string name; ///< Under which it was last found.
        FileIdentity identity;
        FileStamp stamp;
        std::shared_ptr<const Descriptor> kept{};
    };
    struct HeldFolder {
        std::string path; ///< Where it was last found.
        Descriptor kept{};
    };

    // These three need the lock.
    std::string whereIs(const std::string& folder) const;
    std::string whereIsFile(const std::string& path) const;
    Descriptor find(const std::string& path, Held& held) const;
    std::shared_ptr<const Descriptor> descriptorOf(const std::string& path) const;

    mutable std::mutex m_mutex;
    mutable std::map<std::string, Held> m_held;
    mutable std::map<std::string, HeldFolder> m_folders;
};

} // namespace rarebit
