#pragma once

#include "app/unrar/transcript.h"

#include <map>

namespace rarebit::unrar {

/// Tells the transcript of one stage's entries in archive order, whichever threads read them and in whatever
/// order. Any thread may use it.
class ResultsInOrder {
public:
    ResultsInOrder(Transcript& transcript, const Archive& archive)
        : m_transcript(transcript), m_archive(archive) {}

    /// Those that will get a result, besides any that have one, each with the path that it is to go to. Until
    /// now nothing is told.
    void expect(std::map<EntryId, std::string> paths);
    void set(EntryId id, const std::optional<Error>& error);
    /// Tells what waits behind entries that never got a result.
    void finish();

private:
    void passOn();

    Transcript& m_transcript;
    const Archive& m_archive;
    std::mutex m_mutex;
    std::map<EntryId, std::string> m_expected;
    bool m_nextHasComeUp = false;
    std::map<EntryId, std::optional<Error>> m_waiting;
};

} // namespace rarebit::unrar
