#pragma once

#include "app/unrar/output.h"
#include "core/archive/open_archive.h"

namespace rarebit::unrar {

/// Lists the volume at `path`, and if the request says so those that follow it, each by itself.
void listArchive(const std::string& path, Request& request, const OpenOptions& options, Job& job,
                 Output& output);

} // namespace rarebit::unrar
