#pragma once

#include "app/unrar/transcript.h"
#include "core/archive/growing_archive.h"
#include "core/archive/index/stepwise_scan.h"

namespace rarebit::unrar {

/// The set under -vp, which grows by one volume each time that the caller answers the prompt.
class PausedSet final : public GrowingArchive {
public:
    /// Takes a volume's path, and says whether to try it; again while it is absent.
    using Prompt = std::function<bool(const std::string& path, bool isFirstTry)>;

    /// Starts at the set's first volume if that is there, and otherwise at `path`.
    PausedSet(const std::string& path, const OpenOptions& options, Job& job, Transcript& transcript,
              Prompt prompt);

    std::shared_ptr<const Archive> latest() const override { return m_scan->soFar(); }
    /// A volume that cannot be had ends the set, and is among its problems.
    bool grow(JobControl& control) override;

private:
    std::unique_ptr<StepwiseScan> m_scan;
    Transcript& m_transcript;
    Prompt m_prompt;
    bool m_hasEnded = false;
};

} // namespace rarebit::unrar
