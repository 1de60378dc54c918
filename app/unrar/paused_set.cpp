#include "app/unrar/paused_set.h"

namespace rarebit::unrar {

PausedSet::PausedSet(const std::string& path, const OpenOptions& options, Job& job, Transcript& transcript,
                     Prompt prompt)
    : m_scan(std::make_unique<StepwiseScan>(path, options, job)),
      m_transcript(transcript),
      m_prompt(std::move(prompt)) {
    if (const std::optional<std::string> start = m_scan->earlierStart())
        m_scan = std::make_unique<StepwiseScan>(*start, options, job);
}

bool PausedSet::grow(JobControl& control) {
    bool hasGrown = false;
    for (bool isFirstTry = true; !hasGrown && !m_hasEnded; isFirstTry = false) {
        m_transcript.catchUp(latest());
        const std::optional<std::string> path = m_scan->nextPath();
        m_hasEnded = !path || !m_prompt(*path, isFirstTry);
        control.checkpoint();
        hasGrown = !m_hasEnded && m_scan->scanNext();
    }
    m_transcript.catchUp(latest());
    return hasGrown;
}

} // namespace rarebit::unrar
