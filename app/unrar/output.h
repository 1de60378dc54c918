#pragma once

#include "app/unrar/request.h"

#include <mutex>

namespace rarebit::unrar {

/// The numbers that callers know. Of several, the one that stands later in Output::raise() wins.
enum class Status : u8 {
    Success = 0,
    Warning = 1,
    Fatal = 2,
    Damage = 3,
    Write = 5,
    Open = 6,
    Usage = 7,
    Memory = 8,
    Create = 9,
    NoFiles = 10,
    Password = 11,
    Read = 12,
    BadArchive = 13,
    Interrupted = 255,
};

/// Where messages go, and the status that they add up to. A message begins with its line break and has none
/// at its end, because callers that merge both streams match at the start of a line. Any thread may use it.
class Output {
public:
    explicit Output(const Quietness& quiet) : m_quiet(quiet) {}

    const Quietness& quiet() const { return m_quiet; }
    void say(std::string_view text);
    /// On a new line of standard error.
    void complain(std::string_view message);
    /// A line of our own, which no caller expects.
    void remark(const std::string& message) { complain("rarebit: " + message); }
    /// Nothing at the end of the input.
    std::optional<Secret> prompt(const std::string& question, bool echo, const JobControl& control);
    /// Ends the lines that are open.
    void finish();

    void raise(Status status);
    Status status() const { return m_status; }
    /// Whether standard output has refused something that was said.
    bool hasLostText() const { return m_lostText; }

private:
    const Quietness& m_quiet;
    std::recursive_mutex m_mutex;
    Status m_status = Status::Success;
    bool m_lostText = false;
    bool m_lineIsOpen = false;
    bool m_errorLineIsOpen = false;
};

std::string padded(std::string text, size_t columns);
std::string rightAligned(const std::string& text, size_t columns);

} // namespace rarebit::unrar
