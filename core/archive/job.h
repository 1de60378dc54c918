#pragma once

#include "core/archive/questions.h"
#include "core/base/job_control.h"
#include "core/base/system.h"
#include "core/crypto/keyring.h"

namespace rarebit {

/// The surroundings of one piece of work: who steers it, who answers it, and what it may use.
class Job {
public:
    Job(JobControl& steering, Questions& answering) : control(steering), questions(answering) {}

    /// Asks for another password, unless one has arrived since the keyring held `knownCount`.
    /// One thread asks at a time. False if there is none to be had.
    bool obtainPassword(Keyring& keyring, size_t knownCount, const PasswordRequest& request);
    /// Fails unless a window of this size is within the limit, or is allowed.
    void approveWindow(u64 size);

    /// Lets it ask again what was declined.
    void forgetRefusals();
    /// Counts the calls of forgetRefusals().
    unsigned refusalsForgotten() const { return m_refusalsForgotten; }

    JobControl& control;
    Questions& questions;
    unsigned threads = availableCores();
    u64 memoryLimit = availableMemory() / 2;

private:
    std::mutex m_askingMutex;
    // Atomic, since the mutex is held for as long as a question is open.
    std::atomic<bool> m_passwordDeclined = false;
    std::atomic<bool> m_memoryDeclined = false;
    std::atomic<unsigned> m_refusalsForgotten = 0;
    u64 m_approvedWindow = 0;
};

} // namespace rarebit
