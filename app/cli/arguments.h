#pragma once

#include "core/crypto/secret.h"
#include "core/extract/extract.h"

#include <variant>

namespace rarebit::cli {

enum class Command : u8 { List, Info, Comment, Test, Extract, Cat, Search, Repair, Mount, Doctor };

struct Arguments {
    Command command = Command::List;
    std::string archive;
    std::vector<std::string> patterns;
    std::vector<Secret> passwords;
    std::vector<std::string> passwordFiles;
    std::string encoding;
    std::optional<unsigned> threads;
    std::optional<u64> memoryLimit;
    ExtractOptions extraction;
    std::string searchedText;
    bool matchCase = false;
    bool usesQuickOpen = true;
    bool json = false;
    bool quiet = false;
    bool foreground = false;
    bool allowOther = false;

    bool archiveIsInput() const { return archive == "-" || archive == "/dev/stdin"; }
};

/// Returns an exit status if there is nothing more to do: after --help, or a wrong command line.
/// Passwords are wiped from `argv`, where other programs could read them.
std::variant<Arguments, int> parseArguments(int argc, char** argv);

} // namespace rarebit::cli
