#include "app/cli/arguments.h"

#include "core/report/exit_status.h"
#include "core/text/utf8.h"

#include <CLI/CLI.hpp>
#include <charconv>
#include <filesystem>

namespace rarebit::cli {
namespace {

/// CLI11 gives some values a meaning of its own: "[a,b]" is a list, "++" ends a command, and an empty one
/// takes the next word. So each is shielded by a last byte that no argument can hold. Returns them reversed,
/// as CLI11 wants them.
std::vector<std::string> shieldedWords(std::span<char*> words) {
    std::vector<std::string> shielded;
    bool afterCommand = false;
    for (std::string word : words.subspan(1)) {
        const bool isOption = word.starts_with('-');
        const bool holdsPassword =
            word.starts_with("--password=") || (word.starts_with("-p") && word.size() > 2);
        if ((afterCommand && !isOption) || holdsPassword)
            word += '\0';
        afterCommand = afterCommand || !isOption;
        shielded.push_back(std::move(word));
    }
    std::ranges::reverse(shielded);
    return shielded;
}

std::string withoutShields(std::string text) {
    std::erase(text, '\0');
    return text;
}

/// "512M", "1.5G" or "2 GiB", in bytes. Every unit is binary.
std::string sizeInBytes(const std::string& text) {
    double number = 0;
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
    const std::string unit = CLI::detail::trim_copy(asciiLowerCase(end));
    double scale = 1;
    for (const std::string prefix : {"", "k", "m", "g", "t", "p", "e"}) {
        const bool named = unit == prefix || unit == prefix + 'b' ||
                           (scale > 1 && (unit == prefix + 'i' || unit == prefix + "ib"));
        if (named && error == std::errc() && !text.starts_with('-') && number * scale < 0x1p64)
            return std::to_string(static_cast<u64>(number * scale));
        scale *= 1024;
    }
    throw CLI::ValidationError(visibleText(text) + " is not a size such as 512M or 1.5G");
}

void addCommonOptions(CLI::App& command, Arguments& arguments, std::vector<std::string>& passwords) {
    command.add_option("-p,--password", passwords, "A password to try; may be repeated")
        ->allow_extra_args(false);
    command
        .add_option("--password-file", arguments.passwordFiles,
                    "Passwords to try, one a line; - is standard input")
        ->allow_extra_args(false)
        ->type_name("FILE");
    command
        .add_option("--encoding", arguments.encoding,
                    "Code page of names and comments that are not Unicode (default: detected)")
        ->type_name("NAME");
    command.add_option("--threads", arguments.threads, "Threads to use (default: every core)")
        ->check(CLI::Range(1U, 1024U).description(""))
        ->type_name("N");
    command
        .add_option("--memory-limit", arguments.memoryLimit,
                    "For dictionaries, such as 512M or 1.5G (default: half of the memory)")
        ->transform(sizeInBytes)
        ->type_name("SIZE");
    command.add_flag_callback(
        "--no-quick-open", [&arguments] { arguments.usesQuickOpen = false; },
        "Read every real header, not the archive's index of them");
    command.add_flag("-q,--quiet", arguments.quiet, "Print errors only");
}

void addExtractOptions(CLI::App& command, ExtractOptions& options) {
    const std::map<std::string, ConflictRule> rules{{"ask", ConflictRule::Ask},
                                                    {"always", ConflictRule::Replace},
                                                    {"never", ConflictRule::Skip},
                                                    {"rename", ConflictRule::KeepBoth}};
    command
        .add_option("-C,--directory", options.destination,
                    "Where to extract; created if missing (default: here)")
        ->type_name("DIR");
    command
        .add_option_function<std::string>(
            "--overwrite",
            [&options, rules](const std::string& rule) { options.conflictRule = rules.at(rule); },
            "If a file exists (default: ask on a terminal, else never)")
        ->check(CLI::IsMember(rules))
        ->type_name("RULE");
    command.add_flag_callback("--flat", [&options] { options.paths = PathMode::Flat; }, "Make no folders");
    command.add_flag("--keep-broken", options.keepBroken, "Keep what can be decoded of damaged files");
    command.add_flag("--outside-links", options.outsideLinks,
                     "Make symlinks as stored, even if they lead outside");
    command.add_flag("--restore-owners", options.restoreOwners,
                     "Give files their stored Unix owner and group");
    command.add_flag("--windows-names", options.windowsNames, "Use only names that FAT and NTFS accept");
}

void movePasswords(std::vector<std::string>& passwords, Arguments& arguments, std::span<char*> words) {
    for (std::string& password : passwords) {
        arguments.passwords.push_back(makeSecret(password));
        for (char* word : words.subspan(1)) {
            const std::string_view text = word;
            if (text == password || (text.starts_with('-') && text.ends_with(password)))
                wipe(word + text.size() - password.size(), password.size());
        }
        wipe(password.data(), password.size());
    }
}

} // namespace

std::variant<Arguments, int> parseArguments(int argc, char** argv) {
    Arguments arguments;
    std::vector<std::string> passwords;
    CLI::App app("Lists, tests, searches, extracts, mounts and repairs RAR archives.", "rarebit-cli");
    app.set_version_flag("--version", "rarebit-cli " RAREBIT_VERSION);
    app.require_subcommand(1);
    app.footer("Run 'rarebit-cli COMMAND --help' for a command's options, and see rarebit-cli(1) for exit "
               "statuses.");

    const auto addCommand = [&](Command which, const char* name, const char* description) -> CLI::App& {
        CLI::App& command = *app.add_subcommand(name, description);
        command.callback([&arguments, which] { arguments.command = which; });
        command.footer("");
        command.add_option("ARCHIVE", arguments.archive, "Any volume of the archive; - is standard input")
            ->required()
            ->type_name("");
        if (which == Command::Search)
            command.add_option("TEXT", arguments.searchedText, "What to find, literally")
                ->required()
                ->type_name("");
        if (which == Command::List || which == Command::Test || which == Command::Extract ||
            which == Command::Search)
            command
                .add_option("PATTERN", arguments.patterns,
                            "An entry's path, a folder or a glob (default: all)")
                ->type_name("");
        if (which == Command::List || which == Command::Info || which == Command::Test ||
            which == Command::Search)
            command.add_flag("--json", arguments.json, "Print JSON");
        addCommonOptions(command, arguments, passwords);
        return command;
    };
    addCommand(Command::List, "list", "List the entries");
    addCommand(Command::Info, "info", "Show the archive's properties");
    addCommand(Command::Comment, "comment", "Print the archive's comment");
    addCommand(Command::Test, "test", "Decode and verify, writing nothing");
    addExtractOptions(addCommand(Command::Extract, "extract", "Extract with paths"), arguments.extraction);
    addCommand(Command::Cat, "cat", "Write entries to standard output")
        .add_option("PATH", arguments.patterns, "An entry's path, a folder or a glob")
        ->required()
        ->type_name("");
    addCommand(Command::Search, "search", "Print the files that hold a text")
        .add_flag("--match-case", arguments.matchCase, "Tell upper from lower case");
    addCommand(Command::Repair, "repair", "Write a repaired copy, using recovery data")
        .add_option("-C,--directory", arguments.extraction.destination, "Where to write the copy")
        ->required()
        ->type_name("DIR");

    CLI::App& mount = addCommand(Command::Mount, "mount", "Show the archive as a read-only folder");
    mount
        .add_option("DIR", arguments.extraction.destination,
                    "An empty or new folder; fusermount3 -u DIR ends it")
        ->required()
        ->type_name("");
    mount.add_flag("--foreground", arguments.foreground,
                   "Stay until it is unmounted, and print what readers meet");
    mount.add_flag("--allow-other", arguments.allowOther, "Let other users read, under the modes shown");

    app.add_subcommand("doctor", "Say which protections, and whether FUSE, are available")
        ->footer("")
        ->callback([&arguments] { arguments.command = Command::Doctor; });

    for (CLI::App* command : app.get_subcommands({})) {
        for (CLI::Option* option : command->get_options())
            option->transform(withoutShields);
    }
    try {
        app.parse(shieldedWords({argv, static_cast<size_t>(argc)}));
        if (arguments.archiveIsInput() && std::ranges::count(arguments.passwordFiles, "-") > 0)
            throw CLI::ValidationError("Standard input cannot carry both the archive and the passwords");
        if (arguments.command == Command::Search && arguments.searchedText.empty())
            throw CLI::ValidationError("The text to find is empty");
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : exitStatusOf(Category::Usage);
    }
    movePasswords(passwords, arguments, {argv, static_cast<size_t>(argc)});
    // A mount outlives the working folder.
    if (std::error_code error;
        arguments.command == Command::Mount && !arguments.archiveIsInput() && !arguments.archive.empty())
        arguments.archive = std::filesystem::absolute(arguments.archive, error);
    return arguments;
}

} // namespace rarebit::cli
