#include "core/archive/open_archive.h"

#include "core/archive/index/stepwise_scan.h"
#include "core/archive/volumes/piped_input.h"

#include <algorithm>

namespace rarebit {
namespace {

/// A record that is caught lying about one header is believed about none.
template <typename Scan>
std::shared_ptr<const Archive> scanUntilCredible(const std::string& path, OpenOptions options, Job& job,
                                                 Scan scan) {
    options.storage = drainIfPiped(options.storage, path, job.control);
    std::shared_ptr<const Archive> archive = scan(options);
    if (!archive->info().isListedFromRecord() ||
        std::ranges::count(archive->info().problems, ErrorKind::QuickOpenDisagrees, &Error::kind) == 0)
        return archive;
    options.quickOpen = QuickOpen::Check;
    options.onSnapshot = nullptr;
    return scan(options);
}

} // namespace

std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job) {
    return scanUntilCredible(path, options, job, [&](const OpenOptions& chosen) {
        KeyBudget keyBudget;
        return SetScanner(prepareInput(path, chosen, job.control), chosen, keyBudget, job).scan(path);
    });
}

std::shared_ptr<const Archive> openOneVolume(const std::string& path, const OpenOptions& options, Job& job) {
    return scanUntilCredible(path, options, job, [&](const OpenOptions& chosen) {
        return StepwiseScan(path, chosen, job).soFar();
    });
}

} // namespace rarebit
