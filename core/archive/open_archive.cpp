#include "core/archive/open_archive.h"

#include "core/archive/index/set_scanner.h"
#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"
#include "core/text/code_page.h"

namespace rarebit {

std::shared_ptr<const Archive> openArchive(const std::string& path, const OpenOptions& options, Job& job) {
    if (!options.encoding.empty())
        CodePage{options.encoding}; // A wrong name is an error even if no text needs it.
    KeyBudget keyBudget;
    return SetScanner(joinPieces(drainIfPiped(options.storage, path, job.control), path), options, keyBudget,
                      job)
        .scan(path);
}

} // namespace rarebit
