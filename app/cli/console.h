#pragma once

#include "core/archive/questions.h"
#include "core/base/job_control.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace rarebit::cli {

/// The person at the terminal, if there is one: answers core's questions and watches a progress bar.
class Console final : public Questions {
public:
    Console(JobControl& control, bool mayAskPassword);

    /// Draws on standard error while it lives, if that is a terminal.
    class ProgressBar {
    public:
        ProgressBar(Console& console, bool wanted);

    private:
        std::jthread m_painter;
    };

    std::optional<Secret> askPassword(const PasswordRequest& request) override;
    ConflictAnswer askAboutConflict(const Conflict& conflict) override;

private:
    std::optional<Secret> ask(const std::string& prompt, bool echo);
    void paintUntil(const std::stop_token& stop);
    void clearBar();

    JobControl& m_control;
    bool m_mayAskPassword;
    std::mutex m_screenMutex;
    bool m_barShown = false;
};

} // namespace rarebit::cli
