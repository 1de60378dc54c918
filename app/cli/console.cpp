#include "app/cli/console.h"

#include "app/common/terminal.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

namespace rarebit::cli {
namespace {

std::string barFor(const JobControl::Progress& progress, double seconds) {
    const double share =
        std::min(1.0, static_cast<double>(progress.done) / static_cast<double>(progress.total));
    const std::string figures =
        ' ' + std::to_string(static_cast<int>(share * 100)) + "% " + Wording::englishSize(progress.done) +
        " of " + Wording::englishSize(progress.total) + ", " +
        Wording::englishSize(static_cast<u64>(static_cast<double>(progress.done) / seconds)) + "/s";
    constexpr size_t roomForFigures = 48;
    const size_t columns = terminalWidth();
    const size_t width = std::min<size_t>(40, columns - std::min(columns, roomForFigures));
    std::string bar(static_cast<size_t>(share * static_cast<double>(width)), '#');
    bar.resize(width, '-');
    return ('[' + bar + ']' + figures).substr(0, columns - 1);
}

std::string sizeAndTime(std::optional<u64> size, const std::optional<Timestamp>& time) {
    return (size ? std::to_string(*size) + " bytes" : "unknown size") +
           (time ? ", " + time->toWallClock() : "");
}

} // namespace

Console::Console(JobControl& control, bool mayAskPassword)
    : m_control(control), m_mayAskPassword(mayAskPassword) {}

Console::ProgressBar::ProgressBar(Console& console, bool wanted) {
    if (wanted && isTerminal(Stream::Errors))
        m_painter = std::jthread([&console](const std::stop_token& stop) { console.paintUntil(stop); });
}

void Console::paintUntil(const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    std::condition_variable_any sleeper;
    std::unique_lock lock(m_screenMutex);
    while (!sleeper.wait_for(lock, stop, std::chrono::milliseconds(100),
                             [&] { return stop.stop_requested(); })) {
        if (const JobControl::Progress progress = m_control.progress(); progress.total > 0) {
            writeErrors('\r' + barFor(progress, std::chrono::duration<double>(Clock::now() - start).count()) +
                        "\x1B[K");
            m_barShown = true;
        }
    }
    clearBar();
}

void Console::clearBar() {
    if (std::exchange(m_barShown, false))
        writeErrors("\r\x1B[K");
}

std::optional<Secret> Console::ask(const std::string& prompt, bool echo) {
    if (!isTerminal(Stream::Input) || !isTerminal(Stream::Errors))
        return std::nullopt;
    const std::lock_guard lock(m_screenMutex);
    clearBar();
    return promptLine(prompt, echo, m_control);
}

std::optional<Secret> Console::askPassword(const PasswordRequest& request) {
    const std::string complaint =
        request.retry ? Wording().describe({.kind = request.certain ? ErrorKind::WrongPassword
                                                                    : ErrorKind::PasswordOrDamage}) +
                            '\n'
                      : "";
    return m_mayAskPassword ? ask(complaint + "Password for " +
                                      visibleText(request.entry.empty() ? request.archive : request.entry) +
                                      " (empty to skip): ",
                                  false)
                            : std::nullopt;
}

ConflictAnswer Console::askAboutConflict(const Conflict& conflict) {
    std::string prompt = visibleText(conflict.path) + " exists.\n  on disk:    " +
                         sizeAndTime(conflict.existingSize, conflict.existingTime) +
                         "\n  in archive: " + sizeAndTime(conflict.newSize, conflict.newTime) + '\n';
    for (;; prompt.clear()) {
        const std::optional<Secret> line =
            ask(prompt + "[r]eplace, [s]kip, [k]eep both (in capitals: for all), or [q]uit? ", true);
        if (!line)
            return {ConflictRule::Skip, true};
        const size_t choice =
            line->size() == 1 ? std::string_view("rskRSKq").find(asText(*line)) : std::string_view::npos;
        if (choice == 6)
            m_control.cancel();
        if (choice != std::string_view::npos)
            return {
                std::array{ConflictRule::Replace, ConflictRule::Skip, ConflictRule::KeepBoth}.at(choice % 3),
                choice >= 3};
    }
}

} // namespace rarebit::cli
