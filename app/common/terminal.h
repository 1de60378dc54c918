#pragma once

#include "core/archive/reading/run_reader.h"
#include "core/crypto/secret.h"

namespace rarebit::cli {

enum class Stream : u8 { Input, Output, Errors };

bool isTerminal(Stream stream);
size_t terminalWidth();
void writeErrors(std::string_view text);

/// Standard output. A failed write is a WriteFailed.
class StandardOutput final : public EntrySink {
public:
    void write(Bytes data) override;
};

/// Once standard input has been read to its end, lets the terminal take its place, if there is one.
void takeInputFromTerminal();
/// Reads a line from the terminal. Nothing at the end of input, or once the job is cancelled.
std::optional<Secret> promptLine(std::string_view prompt, bool echo, const JobControl& control);
/// "-" is standard input.
Secret readSecretFile(const std::string& path, const JobControl& control);
/// Makes Ctrl+C and termination cancel the job, so that it can clean up.
void cancelOnSignals(JobControl& control);

} // namespace rarebit::cli
