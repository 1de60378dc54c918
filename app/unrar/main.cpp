// A stand-in for the command `unrar`, for the programs that run it. See docs/unrar.md.

#include "app/common/confinement.h"
#include "app/common/terminal.h"
#include "app/unrar/arguments.h"
#include "app/unrar/complaints.h"
#include "app/unrar/listing.h"
#include "app/unrar/unpacking.h"
#include "core/text/utf8.h"

#include <csignal>
#include <filesystem>

namespace rarebit::unrar {
namespace {

/// Callers choose their parser by this number, and Midnight Commander takes the last digit before a dot in
/// the banner for it.
constexpr const char* dialect = "6.24";

/// In the folder's own order, in which listings come.
std::vector<std::string> archivesNamed(const std::string& word) {
    std::error_code ignored;
    if (std::filesystem::exists(word, ignored) && !std::filesystem::is_directory(word, ignored))
        return {word};
    const std::string name =
        std::string(fileNameOf(word)) + (fileNameOf(word).find('.') == std::string::npos ? ".rar" : "");
    const std::string folder(folderOf(word));
    if (!hasWildcards(name))
        return {folder + name};
    std::vector<std::string> paths;
    for (const std::string& listed : diskStorage()->list(folder)) {
        if (nameMatches(name, listed) && !std::filesystem::is_directory(folder + listed, ignored))
            paths.push_back(folder + listed);
    }
    return paths;
}

void sayClosingLine(const Request& request, const Tally& tally, Output& output) {
    if (tally.tried == 0)
        output.raise(Status::NoFiles);
    if (request.verb == Verb::Print)
        return;
    if (tally.tried == 0)
        output.say("\nNo files to extract");
    else if (tally.errors > 0)
        output.say("\nTotal errors: " + std::to_string(tally.errors));
    else if (!request.quiet.allOk)
        output.say("\nAll OK");
}

void workOnArchives(Request& request, Output& output, JobControl& control) {
    std::vector<std::string> paths = archivesNamed(request.archive);
    if (request.verb != Verb::List)
        std::ranges::sort(paths); // A set is then met at its first volume.
    cli::reserveRoomForPipe(request.archive);
    const cli::Confinement confinement(
        request.verb == Verb::Extract ? std::optional(request.destination.empty() ? "." : request.destination)
                                      : std::nullopt);
    Prompts prompts(request, output, control);
    Job job(control, prompts);
    OpenOptions options;
    const bool onlyShows = request.verb == Verb::List && request.masks.empty();
    options.quickOpen = onlyShows && request.usesQuickOpen ? QuickOpen::Trust : QuickOpen::Check;
    if (request.verb != Verb::List)
        options.isAboutToBeRead = [&request](std::string_view path) { return request.isLikelyRead(path); };
    if (const std::optional<Secret> password =
            request.asksPasswordFirst ? prompts.askPasswordFor({}) : request.password)
        options.keyring->add(*password);

    Tally tally;
    std::unordered_set<std::string> unpacked;
    for (const std::string& path : paths) {
        control.checkpoint();
        job.forgetRefusals();
        if (request.verb == Verb::List) {
            listArchive(path, request, options, job, output);
        } else if (!unpacked.contains(path) && output.status() != Status::Write) {
            for (std::string& volume : Unpacking(request, prompts, output, tally, job).run(path, options))
                unpacked.insert(std::move(volume));
        }
    }
    control.checkpoint();
    if (request.verb != Verb::List)
        sayClosingLine(request, tally, output);
    else if (output.hasLostText())
        output.raise(Status::Write);
    if (output.status() == Status::Success)
        confinement.keepDestination();
}

void carryOut(Request& request, Output& output, JobControl& control) {
    const bool givesOnlyData = request.verb == Verb::Print || request.verb == Verb::Version ||
                               (request.verb == Verb::List && request.form == ListForm::Bare);
    if (!request.unknownSwitch.empty()) {
        output.say("\nERROR: Unknown option: " + visibleText(request.unknownSwitch));
        output.raise(Status::Usage);
        return;
    }
    if (!givesOnlyData && !request.quiet.banner)
        output.say(std::string("\nUNRAR ") + dialect +
                   " compatible: Rarebit, Copyright (c) The Rarebit authors\n");
    if (request.verb == Verb::Version)
        output.say(dialect);
    else if (request.verb == Verb::Help || request.verb == Verb::Unknown)
        output.say(helpText());
    else
        workOnArchives(request, output, control);
    if (request.verb == Verb::Unknown)
        output.raise(Status::Usage);
}

Status run(std::span<char*> words) {
    static JobControl control;
    cli::cancelOnSignals(control);
    (void)std::signal(SIGPIPE, SIG_IGN); // A reader that has gone then shows as a write error.
    Request request;
    Output output(request.quiet);
    try {
        parseArguments(words, request, control);
        carryOut(request, output, control);
    } catch (...) {
        complainOfCommand(output, currentError());
    }
    if (control.isCancelled())
        output.raise(Status::Interrupted);
    output.finish();
    return output.status();
}

} // namespace
} // namespace rarebit::unrar

int main(int argc, char** argv) {
    using namespace rarebit;
    try {
        return static_cast<int>(
            unrar::run(std::span(argv, static_cast<size_t>(argc)).subspan(argc > 0 ? 1 : 0)));
    } catch (const std::exception& error) {
        cli::writeErrors(std::string("\nERROR: ") + error.what() + '\n');
        return static_cast<int>(unrar::Status::Fatal);
    }
}
