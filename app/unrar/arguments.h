#pragma once

#include "app/unrar/request.h"

namespace rarebit::unrar {

/// Fills in `request`, and wipes the password from `words`. Fails with CannotOpen for a list that cannot be
/// read; the switches that silence messages are known by then.
void parseArguments(std::span<char*> words, Request& request, const JobControl& control);

/// What follows the banner.
std::string helpText();

} // namespace rarebit::unrar
