#include "app/unrar/output.h"

#include "app/common/terminal.h"

#include <algorithm>

namespace rarebit::unrar {
namespace {

size_t characterCountOf(std::string_view text) {
    return static_cast<size_t>(
        std::ranges::count_if(asBytes(text), [](u8 byte) { return (byte & 0xC0) != 0x80; }));
}

} // namespace

std::string padded(std::string text, size_t columns) {
    return text.append(columns - std::min(columns, characterCountOf(text)), ' ');
}

std::string rightAligned(const std::string& text, size_t columns) {
    return std::string(columns - std::min(columns, characterCountOf(text)), ' ') + text;
}

void Output::say(std::string_view text) {
    if (m_quiet.everything || m_quiet.allButErrors || text.empty())
        return;
    const std::lock_guard lock(m_mutex);
    if (m_quiet.allToErrors) {
        cli::writeErrors(text);
        m_errorLineIsOpen = !text.ends_with('\n');
        return;
    }
    try {
        m_lineIsOpen = !text.ends_with('\n');
        cli::StandardOutput().write(asBytes(text));
    } catch (const Failure& failure) {
        // Nobody reads our messages any more, which is no reason to stop writing files.
        if (failure.category() == Category::Write)
            m_lostText = true;
    }
}

void Output::complain(std::string_view message) {
    if (m_quiet.everything)
        return;
    const std::lock_guard lock(m_mutex);
    cli::writeErrors('\n' + std::string(message));
    m_errorLineIsOpen = true;
}

std::optional<Secret> Output::prompt(const std::string& question, bool echo, const JobControl& control) {
    const std::lock_guard lock(m_mutex);
    return cli::promptLine('\n' + question, echo, control);
}

void Output::finish() {
    const std::lock_guard lock(m_mutex);
    if (m_lineIsOpen)
        say("\n");
    if (std::exchange(m_errorLineIsOpen, false))
        cli::writeErrors("\n");
}

void Output::raise(Status status) {
    constexpr std::array byGravity{Status::Success,     Status::Warning, Status::NoFiles, Status::BadArchive,
                                   Status::Fatal,       Status::Damage,  Status::Open,    Status::Password,
                                   Status::Memory,      Status::Create,  Status::Write,   Status::Usage,
                                   Status::Interrupted, Status::Read};
    const std::lock_guard lock(m_mutex);
    if (std::ranges::find(byGravity, status) > std::ranges::find(byGravity, m_status))
        m_status = status;
}

} // namespace rarebit::unrar
