#pragma once

#include "app/unrar/volume_gate.h"
#include "core/archive/open_archive.h"

namespace rarebit::unrar {

/// The set under -vp, which grows by one volume at a time. No volume is opened before its turn.
class PausedSet {
public:
    /// Takes a volume's path, and says whether to try it; again while it is absent.
    using Prompt = std::function<bool(const std::string& path, bool isFirstTry)>;

    enum class Start : u8 {
        AtPath,
        AtFirstVolume, ///< If that is there.
    };

    PausedSet(const std::string& path, Start from, OpenOptions options, Job& job);

    std::shared_ptr<const Archive> archive() const { return m_archive; }
    /// False if the set has ended. A volume that cannot be had ends it, and is among its problems.
    bool openNext(const Prompt& prompt);

private:
    void scan(const std::string& path, Job& job);

    std::shared_ptr<VolumeGate> m_gate;
    OpenOptions m_options;
    std::shared_ptr<const Archive> m_archive;
    JobControl& m_control;
    size_t m_next = 0;
    bool m_hasEnded = false;
};

} // namespace rarebit::unrar
