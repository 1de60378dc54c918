#include "app/cli/commands.h"
#include "app/common/terminal.h"
#include "core/report/exit_status.h"
#include "core/text/wording.h"

int main(int argc, char** argv) {
    using namespace rarebit;
    try {
        const auto parsed = cli::parseArguments(argc, argv);
        if (const int* status = std::get_if<int>(&parsed))
            return *status;
        static JobControl control;
        cli::cancelOnSignals(control);
        return cli::runCommand(std::get<cli::Arguments>(parsed), control);
    } catch (const Failure& failure) {
        cli::writeErrors("rarebit-cli: " + Wording().describe(failure.error()) + '\n');
        return exitStatusOf(failure.category());
    } catch (const std::exception& error) {
        cli::writeErrors(std::string("rarebit-cli: internal error: ") + error.what() + '\n');
        return exitStatusOf(Category::Unsupported);
    }
}
