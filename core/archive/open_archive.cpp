#include "core/archive/open_archive.h"

#include "core/archive/index/set_scanner.h"
#include "core/archive/volumes/piped_input.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

/// A folder may hold more than the record says, and a link or a solid member depends on other entries.
bool areLoneFilesOf(const Archive& archive, std::span<const std::string> files) {
    const std::set<std::string_view> wanted(files.begin(), files.end());
    std::set<std::string_view> found;
    VolumeOpener volumes(archive.storage(), archive.info().volumes);
    for (EntryId id = 0; id < archive.size(); ++id) {
        const Entry& entry = archive.entry(id);
        if (!wanted.contains(archive.path(id)))
            continue;
        if (entry.type != EntryType::File || entry.solid)
            return false;
        found.insert(archive.path(id));
        for (const Part& part : partsOf(entry))
            volumes.confirmHeaderOf(part);
    }
    return found == wanted;
}

} // namespace

std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job) {
    KeyBudget keyBudget;
    return SetScanner(prepareInput(path, options, job.control), options, keyBudget, job).scan(path);
}

std::shared_ptr<const Archive> openArchiveFor(std::span<const std::string> files, const std::string& path,
                                              OpenOptions options, Job& job) {
    options.storage = drainIfPiped(options.storage, path, job.control);
    OpenOptions trusting = options;
    trusting.quickOpen = QuickOpen::Trust;
    Questions nobody;
    Job quietly(job.control, nobody);
    std::shared_ptr<const Archive> archive;
    bool willDo = false;
    const std::optional<Error> error = faultOf([&] {
        archive = openArchive(path, trusting, quietly);
        willDo = archive->info().problems.empty() &&
                 (!archive->info().isListedFromRecord() || areLoneFilesOf(*archive, files));
    });
    if (error && error->kind == ErrorKind::NotAsListed)
        options.quickOpen = QuickOpen::Check;
    return willDo ? archive : openArchive(path, options, job);
}

} // namespace rarebit
