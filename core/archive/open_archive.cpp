#include "core/archive/open_archive.h"

#include "core/archive/index/set_scanner.h"

namespace rarebit {

std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job) {
    KeyBudget keyBudget;
    return SetScanner(prepareInput(path, options, job.control), options, keyBudget, job).scan(path);
}

} // namespace rarebit
