#pragma once

#include "core/base/error.h"
#include "core/base/timestamp.h"
#include "core/crypto/secret.h"

namespace rarebit {

struct PasswordRequest {
    std::string archive;
    std::string entry;   ///< Empty if the headers are encrypted.
    bool retry = false;  ///< The previous answer did not work.
    bool certain = true; ///< If not, damage could be to blame for that as well.
};

struct VolumeAnswer {
    enum class Choice : u8 { Skip, Retry, Locate };

    Choice choice = Choice::Skip;
    std::string path{};
};

struct Conflict {
    std::string path; ///< On disk.
    u64 existingSize = 0;
    Timestamp existingTime;
    std::optional<u64> newSize;
    std::optional<Timestamp> newTime;
    EntryId entry = 0;
};

enum class ConflictRule : u8 { Ask, Replace, Skip, KeepBoth };

struct ConflictAnswer {
    ConflictRule rule = ConflictRule::Skip;
    bool forAll = false;
    std::string newName{}; ///< To keep both under. If that is empty or will not do, the name gets a number.
};

/// What core needs a person for. It is called on worker threads, which sleep until it returns; to
/// cancel instead of answering, cancel the job's control. These defaults are those of nobody being there.
class Questions {
public:
    virtual ~Questions() = default;
    /// Without an answer, the job does not ask again.
    virtual std::optional<Secret> askPassword(const PasswordRequest& /*request*/) { return std::nullopt; }
    virtual VolumeAnswer askForVolume(const std::string& /*expectedPath*/) { return {}; }
    virtual ConflictAnswer askAboutConflict(const Conflict& /*conflict*/) { return {}; }
    virtual bool allowMemory(u64 /*needed*/, u64 /*limit*/) { return false; }
};

} // namespace rarebit
