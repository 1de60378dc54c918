#pragma once

#include "app/unrar/output.h"
#include "core/archive/job.h"

namespace rarebit::unrar {

/// Core's questions and our own, as the prompts that callers know. Answers are lines of standard input,
/// whether that is a terminal or not. Its end, or Quit, cancels the job.
class Prompts final : public Questions {
public:
    Prompts(const Request& request, Output& output, JobControl& control);

    /// Without a name, for the whole command.
    std::optional<Secret> askPasswordFor(const std::string& name);
    /// Whether an encrypted entry needs unlock() before it is read.
    bool asksAtEncryptedEntries() const { return m_mayAskPassword && !m_passwordIsForAll; }
    void unlock(const Archive& archive, EntryId id, Job& job);
    /// False for Quit.
    bool askToInsert(const std::string& volumePath);
    bool asksAboutConflicts() const { return m_overwrite == Overwrite::Ask; }

    std::optional<Secret> askPassword(const PasswordRequest& request) override;
    ConflictAnswer askAboutConflict(const Conflict& conflict) override;

private:
    std::optional<Secret> readLine(const std::string& question, bool echo);
    /// One of `letters`, which are in lower case; the first if the job was cancelled.
    char choose(const std::string& question, std::string_view letters);

    Output& m_output;
    JobControl& m_control;
    Overwrite m_overwrite;
    bool m_mayAskPassword;
    bool m_hasAskedForEntry = false;
    bool m_passwordIsForAll = false;
};

} // namespace rarebit::unrar
