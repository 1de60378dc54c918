#pragma once

#include "app/cli/arguments.h"

namespace rarebit::cli {

/// Runs the command, prints its problems, and returns the exit status.
int runCommand(const Arguments& arguments, JobControl& control);

} // namespace rarebit::cli
